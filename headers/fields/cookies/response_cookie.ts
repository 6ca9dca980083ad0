// A cookie that a server sets, as it is read and as it is given to write.

import type { DateInit } from "../../../encoding/dates/dates.ts";
import type { BareParams, BareParamsInit } from "../../../encoding/parameters/parameters.ts";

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
  /** The seconds until it expires; a fraction is rounded down. */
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
  readonly sameSite?: ResponseCookie["sameSite"] | "strict" | "lax" | "none" | undefined;
  /** Keep it apart for each top-level site. */
  readonly partitioned?: boolean | undefined;
  /** How soon Chromium evicts it. */
  readonly priority?: ResponseCookie["priority"] | "low" | "medium" | "high" | undefined;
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

/** The keys of a cookie to write. */
export const COOKIE_KEYS: readonly string[] = [
  "name",
  "value",
  "path",
  "maxAge",
  "expires",
  "domain",
  "secure",
  "httpOnly",
  "sameSite",
  "partitioned",
  "priority",
  "extensions",
];
