/**
 * The typed fields, the helpers beside them, the kinds from which to define more, and functions
 * over whole `Headers`.
 *
 * @example
 * ```ts
 * import { ETag } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ETag.get(new Headers({ etag: 'W/"v1"' })), { tag: "v1", weak: true });
 * ```
 *
 * @module
 */

export * from "./built_in.ts";
export { defineField } from "./define_field.ts";
export { dateField } from "./kinds/date.ts";
export { flagField } from "./kinds/flag.ts";
export { integerField } from "./kinds/integer.ts";
export { keywordField } from "./kinds/keyword.ts";
export { qualityListField } from "./kinds/quality_list.ts";
export { tokenListField } from "./kinds/token_list.ts";
export { urlField } from "./kinds/url.ts";
export {
  getBoundary,
  getCharset,
  getMediaType,
  isHtml,
  isJson,
  isText,
  isXhtml,
  isXml,
  makeBoundary,
  setBoundary,
  setCharset,
} from "./content/content_helpers.ts";
export { matchMediaType } from "./content/media_range.ts";
export { formatMediaType, parseMediaType } from "./content/media_type.ts";
export { recommendedFilename } from "./content/recommended_filename.ts";
export { parseCookiePairs } from "./cookies/cookie.ts";
export { deleteCookie, getCookie, setCookie } from "./cookies/cookie_helpers.ts";
export { splitSetCookie } from "./cookies/set_cookie.ts";
