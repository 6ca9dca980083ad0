import { freeze } from "../../../internal/data.ts";
import { expectText } from "../../../internal/expect.ts";
import { checkOptions, type OptionRules } from "../../../internal/options.ts";
import { type Report, throwInvalidValue } from "../../../internal/errors.ts";
import { parseOrThrow, reportInvalid, warn } from "../../../internal/report.ts";
import {
  expectNoReservedParameters,
  formatParameters,
  type Params,
  type ParamsInit,
} from "../../../encoding/parameters/parameters.ts";
import { normalizeKeys } from "../../../internal/keys.ts";
import { checkFacts, type FieldFacts } from "../facts.ts";
import { type ListField, listField, type ListOptions } from "./list.ts";
import { readToken } from "./token_list.ts";
import { FULL_WEIGHT, toWeight } from "./weight.ts";
import { WeightedScanner } from "./weighted_scanner.ts";

/** One member of a list with q-values, such as `text/html;q=0.8`. */
export interface Weighted {
  /** The media range, language, coding or other name. It may be a wildcard. */
  readonly value: string;
  /** The weight, from 0 (not acceptable) to 1. */
  readonly q: number;
  /** The parameters, without `q`. */
  readonly params: Params;
}

/** A {@linkcode Weighted} to write. */
export interface WeightedInit {
  /** The range, coding or other name. */
  readonly value: string;
  /** The weight, which is 1 by default. It is rounded to three decimals. */
  readonly q?: number | undefined;
  /** The parameters. */
  readonly params?: ParamsInit | undefined;
}

/** A header whose value is a list with q-values. The members stay in the header's order. */
export type QualityListField<Name extends string> = ListField<Name, Weighted, WeightedInit>;

/** Options of a list header with q-values. */
interface WeightedOptions extends ListOptions {
  /** The header allows no parameter other than `q`. */
  readonly weightOnly?: boolean;
}

/**
 * Defines a list header with q-values. `readValue` validates and normalizes each member's value.
 */
export function weightedField<Name extends string>(
  facts: FieldFacts<Name>,
  readValue: (text: string, report?: Report) => string | undefined,
  options?: WeightedOptions,
): QualityListField<Name> {
  return listField<Name, Weighted, WeightedInit>(facts, {
    parse(text, report) {
      const member = new WeightedScanner(text);
      const value = member.next() && member.readParameters(report)
        ? readValue(member.value(), report)
        : reportInvalid(report, "a value, then parameters and a weight from 0 to 1");
      if (!value) return undefined;
      if (report && options?.weightOnly && Object.keys(member.params).length) {
        warn(
          report,
          "has a parameter, but only q has a meaning here. Remove it, or put a comma before it.",
        );
      }
      return freeze({ value, q: member.weight / FULL_WEIGHT, params: member.params });
    },
    format(init) {
      const { value, q = 1, params } = normalizeKeys(init, ["value", "q", "params"]);
      if (typeof q !== "number" || !(q >= 0 && q <= 1)) {
        throwInvalidValue(q, "q must be from 0 to 1");
      }
      expectNoReservedParameters(params, ["q"]);
      const weight = toWeight(q) < FULL_WEIGHT ? `;q=${toWeight(q) / FULL_WEIGHT}` : "";
      const text = parseOrThrow(readValue, expectText(value, "value"));
      return text + formatParameters(params, false, undefined, ";") + weight;
    },
  }, options);
}

/** Options of {@linkcode qualityListField}. */
export interface QualityListOptions {
  /** An empty header is meaningful, and parses as `[]`. */
  readonly allowEmpty?: boolean;
}

const OPTIONS: OptionRules<QualityListOptions> = { names: ["allowEmpty"], ignoreUnrelated: true };

/**
 * Defines a header whose value is a list of case-insensitive tokens with q-values.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-12.4.2
 *
 * @example
 * ```ts
 * import { qualityListField } from "@fieldwork/headers/headers";
 * import { assertEquals } from "@std/assert";
 *
 * const AcceptUnits = qualityListField("Accept-Units");
 * assertEquals(AcceptUnits.parse("Metric;q=0.5"), [{ value: "metric", q: 0.5, params: {} }]);
 * ```
 */
export function qualityListField<const Name extends string>(
  name: Name | FieldFacts<Name>,
  options?: QualityListOptions,
): QualityListField<Name> {
  const checked = checkOptions(options, OPTIONS);
  return weightedField(checkFacts(name), readName, checked);
}

/** Parses a case-insensitive token to lower case. */
export function readName(text: string, report?: Report): string | undefined {
  return readToken(text, report)?.toLowerCase();
}
