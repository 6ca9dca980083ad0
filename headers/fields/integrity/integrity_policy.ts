import type { FieldFacts } from "../../core/facts.ts";
import type { AppendableField } from "../../core/field.ts";
import type { Open } from "../../core/kinds/keyword.ts";
import type { StructuredExtensible } from "../../core/kinds/structured/properties.ts";
import { structuredField } from "../../core/kinds/structured/structured.ts";

/** Which loads need integrity metadata. */
export interface IntegrityRules extends StructuredExtensible {
  /** The kinds of resource that are blocked without it. */
  readonly blockedDestinations?: readonly Open<"script" | "style">[];
  /** Where the metadata may come from; `inline` by default. */
  readonly sources?: readonly Open<"inline">[];
  /** The names of reporting endpoints. */
  readonly endpoints?: readonly string[];
}

function integrityField<const Name extends string>(
  facts: FieldFacts<Name>,
): AppendableField<Name, IntegrityRules> {
  return structuredField(facts, (s) => {
    const tokens = s.innerList(s.token);
    return s.dictionary({ blockedDestinations: tokens, sources: tokens, endpoints: tokens });
  });
}

/**
 * Blocks scripts or styles that are loaded without an `integrity` attribute.
 * @see https://w3c.github.io/webappsec-subresource-integrity/#integrity-policy-section
 *
 * @example
 * ```ts
 * import { IntegrityPolicy } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(IntegrityPolicy.format({ blockedDestinations: ["script"] }), "blocked-destinations=(script)");
 * ```
 */
export const IntegrityPolicy: AppendableField<"Integrity-Policy", IntegrityRules> =
  /* @__PURE__ */ integrityField({ name: "Integrity-Policy", direction: "response" });

/**
 * An integrity policy whose breaches are only reported.
 * @see https://w3c.github.io/webappsec-subresource-integrity/#integrity-policy-section
 *
 * @example
 * ```ts
 * import { IntegrityPolicyReportOnly } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(IntegrityPolicyReportOnly.parse("endpoints=(main)"), { endpoints: ["main"] });
 * ```
 */
export const IntegrityPolicyReportOnly: AppendableField<
  "Integrity-Policy-Report-Only",
  IntegrityRules
> = /* @__PURE__ */ integrityField({ name: "Integrity-Policy-Report-Only", direction: "response" });
