// The registry's list: every export here is a field, and joins `fields`, `inflate` and the setters.

export { Accept, AcceptCharset, AcceptEncoding, AcceptLanguage, TE } from "./accept/accept.ts";
export { Vary } from "./accept/vary.ts";
export { Age, ClientDate, DateHeader, Expires } from "./caching/age.ts";
export { CacheControl } from "./caching/cache_control.ts";
export {
  IfMatch,
  IfModifiedSince,
  IfNoneMatch,
  IfRange,
  IfUnmodifiedSince,
} from "./conditional/conditions.ts";
export { ETag, LastModified } from "./conditional/validators.ts";
export { ContentDisposition } from "./content/content_disposition.ts";
export { ContentType } from "./content/content_type.ts";
export {
  ContentBase,
  ContentEncoding,
  ContentLanguage,
  ContentLength,
  ContentLocation,
  ContentTransferEncoding,
} from "./content/representation.ts";
export { Cookie } from "./cookies/cookie.ts";
export { SetCookie } from "./cookies/set_cookie.ts";
export { AcceptRanges, ContentRange } from "./ranges/content_range.ts";
export { Range } from "./ranges/range.ts";
export { Location, Referer, ServiceWorkerAllowed, SourceMap } from "./routing/urls.ts";
