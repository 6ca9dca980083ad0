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

export { getBasicAuth, getBearerToken, setBasicAuth } from "./auth/auth_helpers.ts";
export { freshness } from "./caching/freshness.ts";
export { mergeCacheControl } from "./caching/merge_cache_control.ts";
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
export { parseProducts } from "./message/products.ts";
export { retryDelay } from "./message/retry_after.ts";
export { clientAddress } from "./proxies/client_address.ts";
export { findLink } from "./routing/link.ts";
export { getCodings } from "./content/mime.ts";

export * from "./built_in.ts";
export type * from "./types.ts";

export { defineField } from "./define_field.ts";
export { dateField } from "./kinds/date.ts";
export { decimalField } from "./kinds/decimal.ts";
export { flagField } from "./kinds/flag.ts";
export { integerField } from "./kinds/integer.ts";
export { keywordField } from "./kinds/keyword.ts";
export { qualityListField } from "./kinds/quality_list.ts";
export { structuredField } from "./kinds/structured/structured.ts";
export { textField } from "./kinds/text.ts";
export { tokenListField } from "./kinds/token_list.ts";
export { urlField } from "./kinds/url.ts";

export { lint } from "./lint/lint.ts";
export { fieldFor, fields } from "./registry/catalog.ts";
export { createRegistry } from "./registry/create_registry.ts";
export { inflate } from "./registry/inflate.ts";
export { canonicalName, fieldNames, formatHeaderBlock, orderedEntries } from "./registry/order.ts";
export {
  appendHeaders,
  createHeaders,
  setDefaultHeaders,
  setHeaders,
  withHeaders,
} from "./registry/write.ts";
export { getValues } from "./whole/members.ts";
export { mergeHeaders } from "./whole/merge.ts";
export { getParam, setParam } from "./whole/param.ts";
export { parseHeaderBlock } from "./whole/parse_block.ts";
export { clearHeaders, removeContentHeaders, removeHeaders } from "./whole/remove.ts";
