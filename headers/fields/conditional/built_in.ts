// The conditional request headers that are in the built-in registry.

export { IfMatch, IfModifiedSince, IfNoneMatch, IfUnmodifiedSince } from "./conditions.ts";
export { IfRange } from "./if_range.ts";
export { ETag, LastModified } from "./validators.ts";
