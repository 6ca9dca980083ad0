// The grammar of one Set-Cookie line.

import { createRecord, type Draft, EMPTY, freeze } from "../../../encoding/base/data.ts";
import { expectObject } from "../../../encoding/base/expect.ts";
import { FIRST_COOKIE_YEAR } from "../../../encoding/base/limits.ts";
import { refuse, type Report } from "../../../encoding/base/problem.ts";
import { ignore, refuseErrors, repair } from "../../../encoding/base/report.ts";
import { parseCookieDate } from "../../../encoding/dates/cookie_date.ts";
import { type DateInit, toDate } from "../../../encoding/dates/dates.ts";
import {
  type BareParams,
  type BareParamsInit,
  formatScalar,
} from "../../../encoding/parameters/parameters.ts";
import { FOREVER_IN_SECONDS } from "../../../encoding/text/numbers.ts";
import { find, hasControl, skip, SPACE, trim } from "../../../encoding/text/scanner.ts";
import { findWord } from "../../../encoding/text/words.ts";
import { formatCookiePair, formatCookieText } from "./cookie.ts";

/** A cookie that a server sets. */
export interface ResponseCookie {
  /** The name; empty for a nameless cookie. */
  readonly name: string;
  /** The value, as on the wire. */
  readonly value: string;
  /** When it expires. */
  readonly expires?: Date;
  /** The seconds until it expires, which win over `expires`; 0 or less deletes it. */
  readonly maxAge?: number;
  /** The domain that gets it, subdomains included; lower-cased, without a leading dot. */
  readonly domain?: string;
  /** The path under which it is sent. */
  readonly path?: string;
  /** It is sent over HTTPS only. */
  readonly secure?: true;
  /** Scripts cannot read it. */
  readonly httpOnly?: true;
  /** Whether cross-site requests carry it. */
  readonly sameSite?: "Strict" | "Lax" | "None";
  /** It is kept apart for each top-level site. */
  readonly partitioned?: true;
  /** How soon Chromium evicts it. */
  readonly priority?: "Low" | "Medium" | "High";
  /** The other attributes, by lower-cased name. */
  readonly extensions: BareParams;
}

/** The attributes of a cookie to write; see {@linkcode ResponseCookie}. */
export interface CookieAttributes {
  /** When it expires. */
  readonly expires?: DateInit | undefined;
  /** The seconds until it expires. */
  readonly maxAge?: number | undefined;
  /** The domain that gets it. */
  readonly domain?: string | undefined;
  /** The path under which it is sent; it starts with a slash. */
  readonly path?: string | undefined;
  /** Send it over HTTPS only. */
  readonly secure?: boolean | undefined;
  /** Hide it from scripts. */
  readonly httpOnly?: boolean | undefined;
  /** Whether cross-site requests carry it. */
  readonly sameSite?: ResponseCookie["sameSite"] | undefined;
  /** Keep it apart for each top-level site. */
  readonly partitioned?: boolean | undefined;
  /** How soon Chromium evicts it. */
  readonly priority?: ResponseCookie["priority"] | undefined;
  /** Other attributes. */
  readonly extensions?: BareParamsInit | undefined;
}

/** A {@linkcode ResponseCookie} to write. */
export interface ResponseCookieInit extends CookieAttributes {
  /** The name. */
  readonly name: string;
  /** The value, as it is to be on the wire. `setCookie` encodes any text. */
  readonly value: string;
}

/** The usual attributes, which are found without slicing and lower-casing their names. */
const ATTRIBUTES = ["path", "expires", "max-age", "domain", "samesite", "httponly", "secure"];
const KEYWORDS = { sameSite: ["Strict", "Lax", "None"], priority: ["Low", "Medium", "High"] };

/** The spec's spelling of a keyword that may be in any case. */
function readKeyword(
  key: keyof typeof KEYWORDS,
  text: string,
  report?: Report,
): string | undefined {
  const words = KEYWORDS[key];
  return findWord(words, text) ?? ignore(report, `one of ${words.join(", ")} for ${key}`);
}

/** Reads one line as browsers do: quotes mean nothing, and the last of a repeated attribute wins. */
export function parseCookieLine(text: string, report?: Report): ResponseCookie | undefined {
  let end = find(text, 0, ";");
  let equals = find(text, 0, "=");
  const name = equals < end ? trim(text, 0, equals) : "";
  const value = trim(text, equals < end ? equals + 1 : 0, end);
  if (!name && !value || hasControl(text)) return ignore(report, "a cookie of the form name=value");
  if (!name) repair(report, "a name for the cookie");

  const cookie: Draft<ResponseCookie> = { name, value };
  let extensions: Record<string, string | true> | undefined;
  for (let at = end + 1; at < text.length; at = end + 1) {
    end = find(text, at, ";");
    if (equals < at) equals = find(text, at, "=");
    const nameEnd = Math.min(equals, end);
    const attribute = findWord(ATTRIBUTES, text, skip(text, at, SPACE), nameEnd) ??
      trim(text, at, nameEnd).toLowerCase();
    const argument = equals < end ? trim(text, equals + 1, end) : "";
    if (!readAttribute(cookie, attribute, argument, report)) {
      extensions ??= createRecord();
      extensions[attribute] = equals < end ? argument : true;
    }
  }
  cookie.extensions = extensions ? freeze(extensions) : EMPTY;
  return freeze(cookie as ResponseCookie);
}

/** Puts a known attribute on the cookie, and says whether it was one. */
function readAttribute(
  cookie: Draft<ResponseCookie>,
  name: string,
  text: string,
  report?: Report,
): boolean {
  switch (name) {
    case "path":
      replace(cookie, "path", text[0] === "/" ? text : ignore(report, "a Path that starts with /"));
      break;
    case "expires": {
      const date = parseCookieDate(text) ?? ignore(report, "a date in Expires");
      if (date) cookie.expires = freeze(date);
      break;
    }
    case "max-age":
      if (!/^-?\d+$/.test(text)) ignore(report, "a whole number in Max-Age");
      else {cookie.maxAge = Number.isSafeInteger(Number(text))
          ? Number(text) || 0
          : Math.sign(Number(text)) * FOREVER_IN_SECONDS;}
      break;
    case "domain": {
      // Only one dot goes; with a second, the domain matches no host, and must stay that way.
      const domain = /^\.[^.\t ]/.test(text) ? text.slice(1) : text;
      if (domain) cookie.domain = domain.toLowerCase();
      else ignore(report, "a name in Domain");
      break;
    }
    case "samesite":
      replace(cookie, "sameSite", readKeyword("sameSite", text, report));
      break;
    case "priority":
      replace(cookie, "priority", readKeyword("priority", text, report));
      break;
    case "httponly":
      cookie.httpOnly = true;
      break;
    case "secure":
    case "partitioned":
      cookie[name] = true;
      break;
    case "":
      if (text) ignore(report, "a name for each attribute");
      break;
    default:
      return false;
  }
  return true;
}

/** For these attributes a bad value brings back the default, even after a good one. */
function replace(cookie: Record<string, unknown>, key: string, value: string | undefined): void {
  if (value) cookie[key] = value;
  else delete cookie[key];
}

/** Writes one line. */
export function formatCookieLine(cookie: ResponseCookieInit): string {
  const { name, value, expires, maxAge, domain, path, sameSite, priority, extensions = {} } =
    cookie;
  let text = formatCookiePair(name, value);
  if (text === "=") refuse("a cookie needs a name");
  if (expires !== undefined) {
    const date = toDate(expires);
    if (date.getUTCFullYear() < FIRST_COOKIE_YEAR) refuse("expected a date after the year 1600");
    text += `; Expires=${date.toUTCString()}`;
  }
  if (maxAge !== undefined) {
    text += `; Max-Age=${
      Number.isSafeInteger(maxAge) ? maxAge : refuse("maxAge must be a whole number")
    }`;
  }
  if (domain) text += `; Domain=${formatCookieText(domain, "domain")}`;
  if (path !== undefined) {
    text += `; Path=${
      path[0] === "/"
        ? formatCookieText(path, "path")
        : refuse("expected a Path that starts with /")
    }`;
  }
  if (cookie.secure) text += "; Secure";
  if (cookie.httpOnly) text += "; HttpOnly";
  if (sameSite) text += `; SameSite=${readKeyword("sameSite", sameSite, refuseErrors)}`;
  if (cookie.partitioned) text += "; Partitioned";
  if (priority) text += `; Priority=${readKeyword("priority", priority, refuseErrors)}`;

  for (const attribute in expectObject(extensions)) {
    const argument = extensions[attribute] ?? false;
    if (argument === false) continue;
    if (readAttribute({}, attribute.toLowerCase(), "")) {
      refuse("an extension needs a name of its own");
    }
    const pair = formatCookiePair(
      attribute,
      argument === true ? "" : formatScalar(argument, attribute),
    );
    text += `; ${argument === true ? attribute : pair}`;
  }
  return text;
}
