// The formats in which a cookie's value contains its HMAC-SHA-256: this library's versions 1 and 2,
// and those of other libraries. docs/reference/signed-cookies.md describes them.
//
// Each pattern accepts only one encoding of a MAC: the unused bits of its last base64 digit are zero.

import { decodeBase64, encodeBase64Url } from "../../../../encoding/text/base64.ts";
import { decodeBytes, encodeUtf8 } from "../../../../encoding/text/bytes.ts";
import { unescapeBytes } from "../../../../encoding/text/percent.ts";
import { decodeRawUtf8 } from "../../../../encoding/text/raw_text.ts";
import { decodeCookieValue } from "../get_cookie.ts";

/** The libraries whose signed cookies can be read. */
export type SignedCookieFormat = "hono" | "express" | "remix" | "std";

/** The parts of a signed cookie, which cannot be trusted until its MAC has been verified. */
export interface UnverifiedCookie {
  readonly value: string;
  /** The expiry time in seconds since 1970, if the format signs one. */
  readonly expires?: number | undefined;
  /** The data that the MAC must cover, as a byte string. */
  readonly signedData: string;
  /** The MAC, as a byte string. */
  readonly mac: string;
}

/** Parses a cookie's raw value. Returns `undefined` if the value has another format. */
export type FormatParser = (raw: string, name: string) => UnverifiedCookie | undefined;

/** A cookie without an expiry time uses version 1, and a cookie with one uses version 2. */
function versionPrefix(expires: number | undefined): string {
  return expires === undefined ? "v1." : `v2.${expires}.`;
}

/**
 * Returns the data to sign, as a byte string. A name cannot contain `=`, so the data identifies one
 * name and one value. No other format's data starts with the byte 0xFE, so a MAC in this format is
 * never valid in another, nor the reverse.
 */
export function dataToSign(name: string, value: string, expires: number | undefined): string {
  return `\xfe${encodeUtf8(`${versionPrefix(expires)}${name}=${value}`)}`;
}

/** Serializes a signed value. The result still has to be percent-encoded. */
export function formatSigned(value: string, expires: number | undefined, mac: Uint8Array): string {
  return `${versionPrefix(expires)}${value}.${encodeBase64Url(mac)}`;
}

const OWN_FORMAT = /^(?:v1|v2\.([1-9]\d{0,11}))\.([^]*)\.([\w-]{42}[AEIMQUYcgkosw048])$/;

/** Parses versions 1 and 2. Browsers store such cookies, so every later release must parse both. */
export const parseOwnFormat: FormatParser = (raw, name) => {
  const [, seconds, value, mac] = OWN_FORMAT.exec(decodeCookieValue(raw)) ?? [];
  if (value === undefined) return undefined;
  const expires = seconds === undefined ? undefined : Number(seconds);
  return {
    value,
    expires,
    signedData: dataToSign(name, value, expires),
    mac: atob(mac!.replaceAll("-", "+").replaceAll("_", "/")),
  };
};

/** Parses `<prefix><value>.<MAC in base64><padding>`, which several libraries use. */
function parseDotted(raw: string, prefix: string, padding: string): UnverifiedCookie | undefined {
  const text = decodeCookieValue(raw);
  if (!text.startsWith(prefix)) return undefined;
  const [, value, mac, end] =
    /^([^]*)\.([A-Za-z\d+/]{42}[AEIMQUYcgkosw048])(=?)$/.exec(text.slice(prefix.length)) ?? [];
  if (value === undefined || end !== padding) return undefined;
  return { value, signedData: encodeUtf8(value), mac: atob(mac!) };
}

/** Hono 5 also signs the name, after a byte that never occurs in UTF-8. */
function parseHono5(raw: string, name: string): UnverifiedCookie | undefined {
  const cookie = parseDotted(raw, "", "=");
  return cookie && { ...cookie, signedData: `\xff${encodeUtf8(`${name}=${cookie.value}`)}` };
}

/** Remix signs the base64 encoding of the value. */
function parseRemix(raw: string): UnverifiedCookie | undefined {
  const cookie = parseDotted(raw, "", "");
  const bytes = cookie && decodeBase64(cookie.value);
  const value = bytes === undefined ? undefined : decodeBytes(bytes);
  return value === undefined ? undefined : { ...cookie!, value };
}

/** Deno's standard library writes the MAC in hex, and does not percent-encode the value. */
function parseStd(raw: string): UnverifiedCookie | undefined {
  const [, value, mac] = /^([^]*)\.([\da-f]{64})$/.exec(decodeRawUtf8(raw)) ?? [];
  if (value === undefined) return undefined;
  return { value, signedData: encodeUtf8(value), mac: unescapeBytes(mac!.replace(/../g, "%$&")) };
}

/** The parsers for other libraries' formats. Only Hono 5 signs the cookie's name. */
export const OTHER_FORMATS: Readonly<Record<SignedCookieFormat, readonly FormatParser[]>> = {
  hono: [parseHono5, (raw) => parseDotted(raw, "", "=")],
  express: [(raw) => parseDotted(raw, "s:", "")],
  remix: [parseRemix],
  std: [parseStd],
};
