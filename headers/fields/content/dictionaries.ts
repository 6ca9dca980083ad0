import type { AppendableField, Field } from "../../core/field.ts";
import type { Open } from "../../core/kinds/keyword.ts";
import { type BytesField, bytesField, stringField } from "../../core/kinds/structured/items.ts";
import type { StructuredExtensible } from "../../core/kinds/structured/properties.ts";
import { structuredField } from "../../core/kinds/structured/structured.ts";
import type { FetchDestination } from "../security/fetch_metadata.ts";

/** The requests for which a response can serve as a compression dictionary. */
export interface DictionaryUse extends StructuredExtensible {
  /** A URL pattern. */
  readonly match: string;
  /** The destinations of those requests; all by default. */
  readonly matchDest?: readonly FetchDestination[];
  /** What the client will send back as Dictionary-ID. */
  readonly id?: string;
  /** The dictionary's format; `raw` by default. */
  readonly type?: Open<"raw">;
}

/**
 * Offers the response as a dictionary for compressing later ones.
 * @see https://www.rfc-editor.org/rfc/rfc9842#section-2.1
 *
 * @example
 * ```ts
 * import { UseAsDictionary } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(UseAsDictionary.format({ match: "/app/*", matchDest: ["script"] }), 'match="/app/*", match-dest=("script")');
 * ```
 */
export const UseAsDictionary: AppendableField<"Use-As-Dictionary", DictionaryUse> =
  /* @__PURE__ */ structuredField(
    { name: "Use-As-Dictionary", direction: "response" },
    (s) =>
      s.dictionary({
        match: s.required(s.string),
        matchDest: s.innerList(s.string),
        id: s.string,
        type: s.token,
      }),
  );

/**
 * The SHA-256 digest of the dictionary that the client has for this request.
 * @see https://www.rfc-editor.org/rfc/rfc9842#section-2.2
 *
 * @example
 * ```ts
 * import { AvailableDictionary } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(AvailableDictionary.parse(":pZGm1Av0IEBKARczz7exkNYsZb8LzaMrV7J32a2fFG4=:")?.length, 32);
 * ```
 */
export const AvailableDictionary: BytesField<"Available-Dictionary"> = /* @__PURE__ */ bytesField({
  name: "Available-Dictionary",
  direction: "request",
});

/**
 * The `id` that the server gave to that dictionary.
 * @see https://www.rfc-editor.org/rfc/rfc9842#section-2.3
 *
 * @example
 * ```ts
 * import { DictionaryID } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(DictionaryID.parse('"dictionary-12345"'), "dictionary-12345");
 * ```
 */
export const DictionaryID: Field<"Dictionary-ID", string> = /* @__PURE__ */ stringField({
  name: "Dictionary-ID",
  direction: "request",
});
