import type { HeadersReader } from "./source.ts";

/** What is known of a field apart from its grammar. Every kind takes this in place of a name. */
export interface FieldFacts<Name extends string = string> {
  /** The wire name. */
  readonly name: Name;
  /** The messages in which it has a meaning; `"both"` by default. */
  readonly direction?: "request" | "response" | "both";
  /** Its place in a header block. These groups come first, in this order, and then the rest. */
  readonly group?: "general" | "request" | "response" | "content";
  /** Its text is a credential, which no message may quote; by default, if it is named like one. */
  readonly secret?: boolean;
  /** Set if it is out of use. */
  readonly deprecated?: {
    /** The wire name of the field that took its place. */
    readonly successor?: string;
    /** Whether a message has a reason to carry it all the same. A request has no status. */
    isStillOfUse?(headers: HeadersReader, status: number | undefined): boolean;
  };
}

/** The key of a field's facts. It is a symbol, so that they are not among the field's members. */
export const FACTS: unique symbol = /* @__PURE__ */ Symbol("facts");

/** The facts that a field was declared with. One that was made by hand has only its name. */
export function factsOf(field: { readonly name: string }): FieldFacts {
  return (field as { readonly [FACTS]?: FieldFacts })[FACTS] ?? { name: field.name };
}
