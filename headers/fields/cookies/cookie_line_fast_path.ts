// Fast path for the form of Set-Cookie that nearly all servers send. It returns `undefined` for any
// other form, and `parseCookieLine` then parses the line.

import { type Draft, EMPTY, freeze } from "../../../internal/data.ts";
import { parseCookieDate } from "../../../encoding/dates/cookie_date.ts";
import { skipOneSpace } from "../../../encoding/parameters/fast_path.ts";
import { find, parseDigitsAt } from "../../../encoding/text/scanner.ts";
import { findWord } from "../../../encoding/text/words.ts";
import { SAME_SITE } from "./cookie_line.ts";
import type { ResponseCookie } from "./response_cookie.ts";
import { MAX_ATTRIBUTE_BYTES } from "./server_grammar.ts";

/** Matches an ASCII cookie that has only the common attributes, in any case and order. */
const COMMON_FORM =
  /^[!-:<>-~]+=[!-:<-~]*(?:; ?(?:path=\/[!-:<-~]*|httponly|secure|partitioned|samesite=(?:lax|strict|none)|max-age=\d{1,15}|domain=\.?\w[\w.-]*|expires=\w[\w ,:-]*\w))*;?$/i;

/** Parses a line in the common form. */
export function parseCookieLineFast(text: string): ResponseCookie | undefined {
  const equals = text.indexOf("=");
  let end = find(text, 0, ";");
  // Browsers ignore an oversized attribute, and only the general parser checks each one.
  if (text.length - end > MAX_ATTRIBUTE_BYTES || !COMMON_FORM.test(text)) return undefined;
  const cookie: Draft<ResponseCookie> = {
    name: text.slice(0, equals),
    value: text.slice(equals + 1, end),
  };
  while (end + 1 < text.length) {
    const start = skipOneSpace(text, end + 1);
    end = find(text, start, ";");
    // The pattern has matched, so an attribute's first letter and one more test identify it.
    switch (text[start]) {
      case "P":
      case "p":
        if (text[start + "path".length] !== "=") cookie.partitioned = true;
        else cookie.path = text.slice(start + "path=".length, end);
        break;
      case "H":
      case "h":
        cookie.httpOnly = true;
        break;
      case "S":
      case "s":
        if (end - start === "secure".length) cookie.secure = true;
        else cookie.sameSite = findWord(SAME_SITE, text, start + "samesite=".length, end)!;
        break;
      case "M":
      case "m":
        cookie.maxAge = parseDigitsAt(text, start + "max-age=".length, end);
        break;
      case "D":
      case "d": {
        const domain = start + "domain=".length;
        cookie.domain = text.slice(text[domain] === "." ? domain + 1 : domain, end).toLowerCase();
        break;
      }
      default: {
        const expires = parseCookieDate(text.slice(start + "expires=".length, end));
        if (!expires) return undefined;
        cookie.expires = freeze(expires);
      }
    }
  }
  cookie.extensions = EMPTY;
  return freeze(cookie as ResponseCookie);
}
