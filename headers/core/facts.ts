import { expectText } from "../../internal/expect.ts";
import { checkOptions, type OptionRules } from "../../internal/options.ts";
import type { HeadersReader } from "./source.ts";

/**
 * The metadata of a header. Every function that defines a header accepts this in place of a name.
 */
export interface FieldFacts<Name extends string = string> {
  /** The header's name. */
  readonly name: Name;
  /** Whether it is a request header, a response header or both. The default is `"both"`. */
  readonly direction?: "request" | "response" | "both";
  /** Its position in a sorted header block. These groups come first, in this order. */
  readonly group?: "general" | "request" | "response" | "content";
  /** Whether its value is a credential, which no message may quote. By default the name decides. */
  readonly secret?: boolean;
  /** Present if the header is deprecated. */
  readonly deprecated?: {
    /** The name of the header that replaced it. */
    readonly successor?: string;
    /**
     * Whether a message still has a reason to include it. `status` is `undefined` for a request.
     */
    isStillOfUse?(headers: HeadersReader, status: number | undefined): boolean;
  };
}

/** A misspelled `secret` would let messages quote a credential, so the names are checked. */
const FACT_RULES: OptionRules<FieldFacts> = {
  names: ["name", "direction", "group", "secret", "deprecated"],
  synonyms: { sensitive: "secret", redact: "secret", isSecret: "secret" },
  ignoreUnrelated: true,
};

/** Validates the name or metadata that a user gave to define a header, and returns the metadata. */
export function checkFacts<Name extends string>(given: Name | FieldFacts<Name>): FieldFacts<Name> {
  const facts = typeof given === "string" ? { name: given } : given;
  expectText(facts?.name, "the header's name");
  checkOptions<FieldFacts>(facts, FACT_RULES);
  return facts;
}

/** The property that stores a field's metadata. A symbol keeps it out of the public API. */
export const FACTS: unique symbol = /* @__PURE__ */ Symbol("facts");

/** Returns a field's metadata. A field that was written as an object literal has only its name. */
export function factsOf(field: { readonly name: string }): FieldFacts {
  return (field as { readonly [FACTS]?: FieldFacts })[FACTS] ?? { name: field.name };
}
