import { createRecord, freeze } from "../../../internal/data.ts";
import { expectObject, expectText } from "../../../internal/expect.ts";
import { type Report, throwHeaderError } from "../../../internal/errors.ts";
import { skipOneSpace } from "../../../encoding/parameters/fast_path.ts";
import { find, hasControl, SP, trim } from "../../../encoding/text/scanner.ts";
import { withAppend } from "../../core/append.ts";
import { type AppendableField, createField } from "../../core/field.ts";
import { withFastPath } from "../../core/fast_path.ts";
import { scanCookies } from "./scan_cookies.ts";

/** Cookies by name. The values are exactly as they appear in the header, without decoding. */
export type Cookies = Readonly<Record<string, string>>;

/** {@linkcode Cookies} to write. A cookie whose value is `undefined` is left out. */
export type CookiesInit = Readonly<Record<string, string | undefined>>;

/**
 * The cookies that the client sends. If a name is repeated, the first value is used, because browsers
 * send the most specific cookie first. Use `getCookie` to read one decoded value.
 * @see https://www.rfc-editor.org/rfc/rfc6265#section-5.4
 *
 * @example
 * ```ts
 * import { Cookie } from "@fieldwork/headers/cookies";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Cookie.parse("SID=31d4; lang=en-US"), { SID: "31d4", lang: "en-US" });
 * ```
 */
export const Cookie: AppendableField<"Cookie", Cookies, CookiesInit> = /* @__PURE__ */ withAppend(
  /* @__PURE__ */ createField<"Cookie", Cookies, CookiesInit>({
    name: "Cookie",
    direction: "request",
    secret: true,
  }, {
    parse: /* @__PURE__ */ withFastPath(parseCookiesFast, parseCookies),
    format: formatCookies,
  }),
  // The platform's `append` joins with a comma on some runtimes.
  (old, added) => old ? `${old}; ${added}` : added,
);

/** Fast path for the form that browsers send, in which every part is `name=value`. */
export function parseCookiesFast(text: string): Cookies | undefined {
  if (text === "" || hasControl(text)) return undefined;
  const cookies = createRecord<string>();
  for (let at = 0, end; at < text.length; at = skipOneSpace(text, end + 1)) {
    const equals = text.indexOf("=", at);
    end = find(text, at, ";");
    if (equals <= at || equals > end) return undefined;
    if (!isTrimmed(text, at, equals) || !isTrimmed(text, equals + 1, end)) return undefined;
    cookies[text.slice(at, equals)] ??= text.slice(equals + 1, end);
  }
  return freeze(cookies);
}

/** Checks that a range has no whitespace at either end. The text must have no control characters. */
function isTrimmed(text: string, start: number, end: number): boolean {
  return start === end || text.charCodeAt(start) > SP && text.charCodeAt(end - 1) > SP;
}

/** Parses a Cookie header. */
export function parseCookies(text: string, report?: Report): Cookies | undefined {
  let cookies: Record<string, string> | undefined;
  scanCookies(text, (name, value) => {
    cookies ??= createRecord();
    cookies[name] ??= value;
  }, report);
  return cookies && freeze(cookies);
}

/**
 * Parses a Cookie header into `[name, value]` pairs, including pairs with a repeated name.
 * @see https://www.rfc-editor.org/rfc/rfc6265#section-5.4
 *
 * @example
 * ```ts
 * import { parseCookiePairs } from "@fieldwork/headers/cookies";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(parseCookiePairs("id=a; id=b"), [["id", "a"], ["id", "b"]]);
 * ```
 */
export function parseCookiePairs(
  text: string,
): readonly (readonly [name: string, value: string])[] {
  const pairs: (readonly [string, string])[] = [];
  scanCookies(expectText(text), (name, value) => pairs.push(freeze([name, value] as const)));
  return freeze(pairs);
}

/**
 * Validates text that is written into a cookie unchanged. A semicolon would end the text, and a
 * parser would remove spaces at either end.
 */
export function formatCookieText(text: unknown, what: string): string {
  if (typeof text === "string" && !text.includes(";") && trim(text) === text) return text;
  return throwHeaderError(
    `The cookie's ${what} must be a string with no semicolon and no space at either end. ` +
      "Percent-encode those characters.",
  );
}

/** Serializes `name=value`. */
export function formatCookiePair(name: string, value: string): string {
  if (formatCookieText(name, "name").includes("=")) {
    throwHeaderError("A cookie's name cannot contain =. Remove it.");
  }
  return `${name}=${formatCookieText(value, "value")}`;
}

function formatCookies(cookies: CookiesInit): string {
  return Object.entries(expectObject(cookies, "the cookies by name"))
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) =>
      formatCookiePair(name || throwHeaderError("A cookie needs a name."), value!)
    )
    .join("; ");
}
