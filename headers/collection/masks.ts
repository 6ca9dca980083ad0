// The parts of a field's text that a log must not show. What cannot be told apart is masked.

import { type MemberEnd, splitMembers } from "../../encoding/text/list.ts";
import { findDelimiter, SEMICOLON } from "../../encoding/text/scanner.ts";
import { splitSetCookie } from "../core/set_cookie_lines.ts";

/** What stands in the place of a secret. */
export const MASK = "***";

/** A scheme is a short word. Any other first word may be the credential itself. */
const SCHEME = /^[A-Za-z][A-Za-z\d-]{0,23}(?=[\t ]+[^\t ,])/;

/** A name has no quote, slash or space, and one that is all but the padding of base64 is no name. */
const NAME = /^(?![\w+/-]{15,}={1,2}$)[^\t ",/=]+(?=[\t ]*=)/;

const COOKIE_ATTRIBUTE =
  /^(?:secure|httponly|partitioned|(?:expires|max-age|domain|path|samesite|priority)[\t ]*=[^=]*)$/i;

/** JSON may escape the slashes. */
const USERINFO = /(?<=\/\\?\/)[^/?#]*(?=@)/g;

/** Neither the `{?q}` of a template nor the `=?1` of a structured field starts a query. */
const QUERY_OR_FRAGMENT = /(?<!\{)(?:#|(?<!=)\?|\?(?![01](?:$|[,;])))/;

/** What may be a URL among other text: all that stands in `<>`, or a word without its delimiter. */
const URL_PLACE = /(?<=<)[^<>]*(?=>)|[^\s<>",;](?:[^\s<>"]*[^\s<>",;])?/g;

const atSemicolon: MemberEnd = (text, at) => findDelimiter(text, at, SEMICOLON);

/** `name=***`, or the mask alone where there is no name. */
function maskPair(pair: string): string {
  const name = NAME.exec(pair)?.[0];
  return name ? `${name}=${MASK}` : pair && MASK;
}

/** Credentials, of which the scheme stays. */
export function maskCredentials(text: string): string {
  const scheme = SCHEME.exec(text)?.[0];
  return scheme ? `${scheme} ${MASK}` : MASK;
}

/** A Cookie, of which the names stay. */
export function maskCookies(text: string): string {
  return splitMembers(text, atSemicolon).filter(Boolean).map(maskPair).join("; ");
}

/** A Set-Cookie line, of which the name and the known attributes stay. */
export function maskSetCookie(line: string): string {
  return splitSetCookie(line).map((cookie) => {
    const [pair = "", ...attributes] = splitMembers(cookie, atSemicolon);
    // What is no attribute may be the rest of a value that held a semicolon.
    const shown = attributes.filter(Boolean).map((one) => COOKIE_ATTRIBUTE.test(one) ? one : MASK);
    return [maskPair(pair), ...shown].join("; ");
  }).join(", ");
}

/** A URL, absolute or not, of which the origin, the path and the query's names stay. */
export function maskUrl(url: string): string {
  const found = url.search(QUERY_OR_FRAGMENT);
  const pathEnd = found < 0 ? url.length : found;
  const [, query, fragment] = /^(?:\?([^#]*))?(?:#(.*))?$/s.exec(url.slice(pathEnd))!;
  let masked = url.slice(0, pathEnd).replace(USERINFO, MASK);
  if (query !== undefined) masked += `?${query.split("&").map(maskPair).join("&")}`;
  if (fragment !== undefined) masked += `#${fragment && MASK}`;
  return masked;
}

/** Any text, with each URL in it masked. A word is one if it is in `<>`, or has a slash or a query. */
export function maskUrlsIn(text: string): string {
  return text.replace(URL_PLACE, (place: string, at: number) => {
    // An encoded word of RFC 2047 is full of question marks.
    const query = place.startsWith("=?") ? -1 : place.indexOf("?");
    const isUrl = text[at - 1] === "<" || place.includes("/") ||
      query >= 0 && place.includes("=", query);
    return isUrl ? maskUrl(place) : place;
  });
}
