import { percentDecode } from "../../../encoding/text/percent.ts";
import { decodeRawUtf8 } from "../../../encoding/text/raw_text.ts";
import { copyString } from "../../../internal/copy_string.ts";
import { type FieldSource, headersOf } from "../../core/source.ts";
import { expectNoHonoPrefix, throwArgumentOrder } from "./argument_order.ts";
import { scanCookies } from "./scan_cookies.ts";

/**
 * Returns the value of a request's cookie, percent-decoded and without surrounding quotes.
 * @see https://www.rfc-editor.org/rfc/rfc6265#section-5.4
 *
 * @example
 * ```ts
 * import { getCookie } from "@fieldwork/headers/cookies";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getCookie(new Headers({ cookie: "city=K%C3%B6ln" }), "city"), "Köln");
 * ```
 */
export function getCookie(from: FieldSource, name: string): string | undefined;
export function getCookie(from: FieldSource, name: string, prefix?: unknown): string | undefined {
  if (typeof from === "string") throwArgumentOrder("getCookie(request, name)", "Cookie");
  expectNoHonoPrefix(prefix);
  let found: string | undefined;
  const text = headersOf(from, "Cookie").get("cookie") ?? "";
  // If an untyped caller leaves out the name, no cookie must match, instead of every cookie.
  scanCookies(text, (_, value) => found = value, undefined, name ?? "");
  // The value is copied, so that a stored session ID does not keep the other cookies in memory.
  return found && copyString(decodeCookieValue(found));
}

/** Removes the quotes around a cookie's value, and percent-decodes it. */
export function decodeCookieValue(raw: string): string {
  const isQuoted = raw.length > 1 && raw[0] === '"' && raw.endsWith('"');
  return percentDecode(decodeRawUtf8(isQuoted ? raw.slice(1, -1) : raw));
}
