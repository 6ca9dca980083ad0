import { refuse } from "../../../encoding/base/problem.ts";
import { ignore, repeated } from "../../../encoding/base/report.ts";
import { appendableWhole } from "../../core/append.ts";
import { createField, type Field } from "../../core/field.ts";
import {
  type Json,
  jsonArray,
  jsonListCodec,
  jsonObject,
  type JsonShape,
  jsonValue,
} from "../../core/kinds/json.ts";
import type { ListField } from "../../core/kinds/list.ts";
import { required } from "../../core/kinds/structured/properties.ts";
import { type RecordField, structuredField } from "../../core/kinds/structured/structured.ts";

/**
 * The URL to which reports go, for each endpoint name that other policies use.
 * @see https://w3c.github.io/reporting/#header
 *
 * @example
 * ```ts
 * import { ReportingEndpoints } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ReportingEndpoints.parse('csp="https://example.com/reports"'), { csp: "https://example.com/reports" });
 * ```
 */
export const ReportingEndpoints: RecordField<"Reporting-Endpoints", string> =
  /* @__PURE__ */ structuredField(
    { name: "Reporting-Endpoints", direction: "response" },
    (s) => s.record(s.string),
  );

/** A policy for logging network errors. */
export interface ErrorLogging {
  /** The Report-To group that takes the reports. It is required unless `maxAge` is 0. */
  readonly reportTo?: string;
  /** How long the policy holds, in seconds; 0 removes it. */
  readonly maxAge: number;
  /** The policy covers subdomains too. */
  readonly includeSubdomains?: boolean;
  /** The share of successful requests to report, from 0 to 1. */
  readonly successFraction?: number;
  /** The share of failed requests to report, from 0 to 1. */
  readonly failureFraction?: number;
  /** The request fields to put in a report. */
  readonly requestHeaders?: readonly string[];
  /** The response fields to put in a report. */
  readonly responseHeaders?: readonly string[];
  /** The other members, by their keys on the wire. */
  readonly extensions?: Readonly<Record<string, Json>>;
}

/** One URL of a {@linkcode ReportGroup}. */
export interface ReportEndpoint {
  /** Where reports go. */
  readonly url: string;
  /** Endpoints with a lower number are tried first. */
  readonly priority?: number;
  /** Its share among the endpoints of one priority. */
  readonly weight?: number;
  /** The other members, by their keys on the wire. */
  readonly extensions?: Readonly<Record<string, Json>>;
}

/** A named group of endpoints for reports. */
export interface ReportGroup {
  /** The name; browsers take `default` without one. */
  readonly group?: string;
  /** How long the group is kept, in seconds. */
  readonly maxAge: number;
  /** The group serves subdomains too. */
  readonly includeSubdomains?: boolean;
  /** Where reports go. */
  readonly endpoints: readonly ReportEndpoint[];
  /** The other members, by their keys on the wire. */
  readonly extensions?: Readonly<Record<string, Json>>;
}

const STRING: JsonShape<string> = /* @__PURE__ */ jsonValue(
  "a string",
  (value) => typeof value === "string",
);
const BOOLEAN: JsonShape<boolean> = /* @__PURE__ */ jsonValue(
  "a boolean",
  (value) => typeof value === "boolean",
);
const COUNT: JsonShape<number> = /* @__PURE__ */ jsonValue(
  "a whole number from 0",
  (value) => Number.isSafeInteger(value) && value as number >= 0,
);
const isFraction = (value: Json): boolean => typeof value === "number" && value >= 0 && value <= 1;
const FRACTION: JsonShape<number> = /* @__PURE__ */ jsonValue("a number from 0 to 1", isFraction);

/**
 * Asks the browser to report requests that fail. Of several policies the first counts.
 * @see https://w3c.github.io/network-error-logging/#nel-response-header
 *
 * @example
 * ```ts
 * import { NEL } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(NEL.parse('{"report_to": "errors", "max_age": 86400}'), { reportTo: "errors", maxAge: 86400 });
 * ```
 */
export const NEL: Field<"NEL", ErrorLogging> = /* @__PURE__ */ createNel();

function canReport(policy: Readonly<Record<string, Json>>): boolean {
  const { report_to, success_fraction = 0, failure_fraction = 0 } = policy;
  return typeof report_to === "string" && isFraction(success_fraction) &&
    isFraction(failure_fraction);
}

function createNel(): typeof NEL {
  const members = jsonObject({
    reportTo: STRING,
    maxAge: required(COUNT),
    includeSubdomains: BOOLEAN,
    successFraction: FRACTION,
    failureFraction: FRACTION,
    requestHeaders: jsonArray(STRING),
    responseHeaders: jsonArray(STRING),
  });
  const policies = jsonListCodec<ErrorLogging | null>({
    // Browsers drop such a policy, and do not go on to the next: `null` keeps its place.
    read(wire, what, report) {
      const policy = members.read(wire, what, report);
      return (policy?.maxAge && !canReport(wire as Record<string, Json>)
        ? ignore(report, "report_to, and fractions from 0 to 1")
        : policy) ?? null;
    },
    write: (policy, what) =>
      policy?.maxAge && policy.reportTo === undefined
        ? refuse("reportTo is required")
        : members.write(policy!, what),
  });
  return createField<"NEL", ErrorLogging>({ name: "NEL", direction: "response" }, {
    parse(text, report) {
      const [first, second] = policies.parse(text, report) ?? [];
      if (second) repeated(report, "the field", JSON.stringify(first) === JSON.stringify(second));
      return first ?? undefined;
    },
    format: (policy) => policies.format([policy]),
  });
}

/**
 * Groups of endpoints for reports.
 * @deprecated Reporting-Endpoints took its place, for all but NEL.
 * @see https://www.w3.org/TR/2018/WD-reporting-1-20180925/#header
 *
 * @example
 * ```ts
 * import { ReportTo } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ReportTo.parse('{"max_age": 60, "endpoints": [{"url": "/r"}]}'), [{ maxAge: 60, endpoints: [{ url: "/r" }] }]);
 * ```
 */
export const ReportTo: ListField<"Report-To", ReportGroup> = /* @__PURE__ */ createReportTo();

function createReportTo(): typeof ReportTo {
  const endpoint = jsonObject({ url: required(STRING), priority: COUNT, weight: COUNT });
  const group = jsonObject({
    group: STRING,
    maxAge: required(COUNT),
    includeSubdomains: BOOLEAN,
    endpoints: required(jsonArray(endpoint)),
  });
  return appendableWhole(createField({
    name: "Report-To",
    direction: "response",
    deprecated: {
      successor: "Reporting-Endpoints",
      // NEL knows no other way to name an endpoint.
      isStillOfUse: (headers) => NEL.get(headers) !== undefined,
    },
  }, jsonListCodec<ReportGroup>(group)));
}
