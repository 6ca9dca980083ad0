import {
  formatMediaType,
  type MediaType,
  type MediaTypeInit,
  readMediaType,
} from "../content/media_type.ts";
import type { Open } from "../kinds/keyword.ts";
import { type ListField, listField } from "../kinds/list.ts";
import { tokenListField } from "../kinds/token_list.ts";

/** A request method. */
export type Method = Open<
  "GET" | "HEAD" | "POST" | "PUT" | "PATCH" | "DELETE" | "OPTIONS" | "QUERY"
>;

/**
 * The methods that the resource supports; `[]` means none.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-10.2.1
 *
 * @example
 * ```ts
 * import { Allow } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Allow.format(["GET", "HEAD"]), "GET, HEAD");
 * ```
 */
export const Allow: ListField<"Allow", Method> = /* @__PURE__ */ tokenListField("Allow", {
  unique: "exactCase",
  allowEmpty: true,
});

function mediaTypesField<Name extends string>(
  name: Name,
): ListField<Name, MediaType, MediaTypeInit> {
  return listField<Name, MediaType, MediaTypeInit>(name, {
    parse: readMediaType,
    format: formatMediaType,
  });
}

/**
 * The media types that the resource takes in a PATCH.
 * @see https://www.rfc-editor.org/rfc/rfc5789#section-3.1
 *
 * @example
 * ```ts
 * import { AcceptPatch } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(AcceptPatch.parse("application/merge-patch+json")?.[0]?.type, "application/merge-patch+json");
 * ```
 */
export const AcceptPatch: ListField<"Accept-Patch", MediaType, MediaTypeInit> =
  /* @__PURE__ */ mediaTypesField("Accept-Patch");

/**
 * The media types that the resource takes in a POST.
 * @see https://www.w3.org/TR/ldp/#header-accept-post
 *
 * @example
 * ```ts
 * import { AcceptPost } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(AcceptPost.format(["text/turtle", { type: "image/*" }]), "text/turtle, image/*");
 * ```
 */
export const AcceptPost: ListField<"Accept-Post", MediaType, MediaTypeInit> =
  /* @__PURE__ */ mediaTypesField("Accept-Post");
