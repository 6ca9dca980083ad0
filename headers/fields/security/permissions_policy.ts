import { isArray } from "../../../encoding/base/data.ts";
import { ignore } from "../../../encoding/base/report.ts";
import type { FieldFacts } from "../../core/facts.ts";
import type { Open } from "../../core/kinds/keyword.ts";
import type { StructuredExtensible } from "../../core/kinds/structured/properties.ts";
import { type RecordField, structuredField } from "../../core/kinds/structured/structured.ts";

/** Who may use a feature. */
export interface FeatureRule extends StructuredExtensible {
  /** `self`, `*` or origins; empty for nobody. */
  readonly allow: readonly Open<"self" | "*">[];
  /** The name of a reporting endpoint. */
  readonly reportTo?: string;
}

/** A field that gives a {@linkcode FeatureRule} for each feature. To write, its `allow` will do. */
export type PermissionsField<Name extends string> = RecordField<
  Name,
  FeatureRule,
  FeatureRule["allow"]
>;

const isKeyword = (value: unknown): boolean => value === "self" || value === "*";

function permissionsField<const Name extends string>(
  facts: FieldFacts<Name>,
): PermissionsField<Name> {
  return structuredField(facts, (s) => {
    const origins = s.innerList<string, string>({
      // In quotes a keyword is no keyword, and must not become one when it is written back.
      read: ({ type, value }, feature, report) =>
        type === (isKeyword(value) ? "token" : "string")
          ? value as string
          : ignore(report, `self, * or an origin in quotes for ${feature}`),
      write: (value, what) => (isKeyword(value) ? s.token : s.string).write(value, what),
    });
    const allowlist: typeof origins = {
      read: (wire, what, report) =>
        origins.read(
          wire.type === "innerList" ? wire : { type: "innerList", value: [wire] },
          what,
          report,
        ),
      write: (allow, what) =>
        isArray(allow) && allow.length === 1 && allow[0] === "*"
          ? s.token.write("*", what)
          : origins.write(allow, what),
    };
    const rule = s.object("allow", allowlist, { reportTo: s.text });
    return s.record<FeatureRule, FeatureRule["allow"]>({
      read: rule.read,
      write: (init, what) => rule.write(isArray(init) ? { allow: init } : init, what),
    });
  });
}

/**
 * Which origins may use each browser feature, on the page and in its frames.
 * @see https://w3c.github.io/webappsec-permissions-policy/#permissions-policy-http-header-field
 *
 * @example
 * ```ts
 * import { PermissionsPolicy } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(PermissionsPolicy.format({ camera: [], geolocation: ["self", "https://a.example"] }), 'camera=(), geolocation=(self "https://a.example")');
 * assertEquals(PermissionsPolicy.parse("fullscreen=*"), { fullscreen: { allow: ["*"] } });
 * ```
 */
export const PermissionsPolicy: PermissionsField<"Permissions-Policy"> =
  /* @__PURE__ */ permissionsField({ name: "Permissions-Policy", direction: "response" });

/**
 * A permissions policy whose breaches are only reported.
 * @see https://w3c.github.io/webappsec-permissions-policy/#permissions-policy-report-only-http-header-field
 *
 * @example
 * ```ts
 * import { PermissionsPolicyReportOnly } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(PermissionsPolicyReportOnly.parse("camera=();report-to=main"), { camera: { allow: [], reportTo: "main" } });
 * ```
 */
export const PermissionsPolicyReportOnly: PermissionsField<"Permissions-Policy-Report-Only"> =
  /* @__PURE__ */ permissionsField({
    name: "Permissions-Policy-Report-Only",
    direction: "response",
  });
