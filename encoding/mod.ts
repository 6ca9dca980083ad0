/**
 * Parsers and serializers that work for any header: quoting, lists, parameters, dates, RFC 2231,
 * 8187 and 2047 text, and structured fields.
 *
 * @example
 * ```ts
 * import { parseHeaderValue } from "@fieldwork/headers/encoding";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(parseHeaderValue("form-data; name*=UTF-8''%E2%82%AC").params.name, "€");
 * ```
 *
 * @module
 */

export { parseCookieDate } from "./dates/cookie_date.ts";
export { type DateInit, formatHttpDate, parseHttpDate } from "./dates/dates.ts";
export { decodeWords, encodeWords, type EncodeWordsOptions } from "./unicode/encoded_words.ts";
export { decodeExtValue, encodeExtValue, type ExtValue } from "./unicode/ext_value.ts";
export { encodeParameter, type EncodeParameterOptions } from "./unicode/encode_parameter.ts";
export { decodeFilename, encodeFilename, safeFilename } from "./unicode/filename.ts";
export {
  formatHeaderValue,
  type HeaderValue,
  type HeaderValueInit,
  type HeaderValueOptions,
  parseHeaderValue,
  parseHeaderValues,
} from "./parameters/header_value.ts";
export { joinList, splitList } from "./text/list.ts";
export type { BareParams, BareParamsInit, Params, ParamsInit } from "./parameters/parameters.ts";
export { percentDecode, percentEncode } from "./text/percent.ts";
export { HeaderError, type Problem, type Report } from "../internal/errors.ts";
export { isToken, quote, quoteIfNeeded, unquote } from "./text/quoting.ts";
export {
  formatStructuredDictionary,
  formatStructuredItem,
  formatStructuredList,
} from "./structured/format.ts";
export {
  parseStructuredDictionary,
  parseStructuredItem,
  parseStructuredList,
} from "./structured/parse.ts";
export type * from "./structured/types.ts";
