/**
 * Cookies, as a client sends them and as a server sets them.
 *
 * @example
 * ```ts
 * import { getCookie } from "@fieldwork/headers/cookies";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getCookie(new Headers({ cookie: "city=K%C3%B6ln" }), "city"), "Köln");
 * ```
 *
 * @module
 */

export * from "./built_in.ts";
export { splitSetCookie } from "../../core/set_cookie_lines.ts";
export { type Cookies, type CookiesInit, parseCookiePairs } from "./cookie.ts";
export { deleteCookie, getCookie, setCookie } from "./cookie_helpers.ts";
export type { CookieAttributes, ResponseCookie, ResponseCookieInit } from "./response_cookie.ts";
export type { ResponseCookiesInit, SetCookieField } from "./set_cookie.ts";
export {
  type CookieSecrets,
  getSignedCookie,
  setSignedCookie,
  type SignedCookieOptions,
} from "./signed_cookie.ts";
export type { SignedCookieFormat } from "./signed_formats.ts";
