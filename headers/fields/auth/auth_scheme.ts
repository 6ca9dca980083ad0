// The grammar that credentials and challenges share: a scheme, then a token or parameters.

import { createRecord, EMPTY, freeze } from "../../../encoding/base/data.ts";
import { refuse, type Report } from "../../../encoding/base/problem.ts";
import { errorsOnly, ignore, repair, repeated } from "../../../encoding/base/report.ts";
import { scanParameters } from "../../../encoding/parameters/parameter_scanner.ts";
import { BY_COMMA } from "../../../encoding/parameters/parameter_syntax.ts";
import {
  formatParameter,
  formatParameters,
  formatQuotedParameter,
  type Params,
  type ParamsInit,
} from "../../../encoding/parameters/parameters.ts";
import { atComma, type MemberEnd } from "../../../encoding/text/list.ts";
import { formatToken, isToken } from "../../../encoding/text/quoting.ts";
import { decodeRaw } from "../../../encoding/text/raw_text.ts";
import {
  COMMA,
  EQUALS,
  isPrintable,
  peek,
  skip,
  SPACE,
  TOKEN,
} from "../../../encoding/text/scanner.ts";
import { findWord } from "../../../encoding/text/words.ts";
import { hasStarredForm, joinExtended } from "../../../encoding/unicode/extended_parameters.ts";
import type { Codec } from "../../core/field.ts";
import type { Open } from "../../core/kinds/keyword.ts";

/** Credentials, or a challenge. */
export interface Auth {
  /** The scheme; a registered one has its registered case. */
  readonly scheme: Open<"Basic" | "Bearer" | "Digest" | "DPoP" | "Negotiate">;
  /** The one opaque value after the scheme, for schemes that have no parameters. */
  readonly token?: string;
  /** The parameters. */
  readonly params: Params;
}

/** An {@linkcode Auth} to write, with a `token` or `params` but not both. */
export interface AuthInit {
  /** The scheme. */
  readonly scheme: Auth["scheme"];
  /** The one opaque value after the scheme. */
  readonly token?: string | undefined;
  /** The parameters. */
  readonly params?: ParamsInit | undefined;
}

const SCHEMES = [
  "Basic",
  "Bearer",
  "Digest",
  "Concealed",
  "DPoP",
  "GNAP",
  "HOBA",
  "Mutual",
  "Negotiate",
  "OAuth",
  "PrivateToken",
  "SCRAM-SHA-1",
  "SCRAM-SHA-256",
  "vapid",
];

/** Wider than token68, since keys in use hold colons and the like. It cannot be `name=value`. */
const OPAQUE_TOKEN = /^[!#-+\--<>-~]+=*$/;

/** A challenge ends at a comma that is not followed by one of its own parameters. */
export const atNextScheme: MemberEnd = (text, start) => {
  // Most fields hold one challenge, which a search shows sooner than a walk through its quotes.
  if (!start && !/^[\s,]|,(?! ?\w+=)/.test(text)) return text.length;
  let end = atComma(text, start);
  if (skip(text, start, SPACE) === end) return end;
  while (end < text.length) {
    let name = end;
    while (peek(text, name) === COMMA) name = skip(text, name + 1, SPACE);
    if (peek(text, skip(text, skip(text, name, TOKEN), SPACE)) !== EQUALS) break;
    end = atComma(text, name);
  }
  return end;
};

/** Reads auth parameters. No message names one, since in garbled credentials a name may be the secret. */
export function readAuthParams(text: string, at: number, report?: Report): Params {
  let params: Record<string, string | true> | undefined;
  const isUnusual = scanParameters(text, at, BY_COMMA, (name, value, quoted) => {
    if (name === "realm" && !quoted) repair(report, "quotes around the realm");
    params ??= createRecord();
    if (params[name] === undefined) params[name] = value;
    else repeated(report, "a parameter", params[name] === value);
  }, report);
  if (params && isUnusual) {
    joinExtended(
      params,
      report && (() => ignore(report, "charset'language'text after a starred name")),
    );
  }
  return params ? freeze(params) as Params : EMPTY;
}

/** Writes auth parameters, each in quotes unless `isBare` says that its spec forbids them. */
export function formatAuthParams(
  params: ParamsInit | undefined,
  isBare: (name: string) => boolean,
): string {
  return formatParameters(params, false, (name, value) => {
    const needsStar = !isPrintable(value) &&
      (/^username$/i.test(name) || !hasStarredForm(name) || decodeRaw(value) !== value);
    return needsStar || isBare(name) && isToken(value)
      ? formatParameter(name, value)
      : formatQuotedParameter(name, value);
  }, ", ").slice(2);
}

/** The codec of credentials or of one challenge. They differ in what RFC 7616 leaves unquoted. */
export function authCodec(side: "credentials" | "challenge"): Codec<Auth, AuthInit> {
  const bareInDigest = side === "challenge"
    ? /^(?:algorithm|charset|stale|userhash)$/i
    : /^(?:algorithm|nc|qop|userhash)$/i;
  return {
    parse(text, report) {
      const end = skip(text, 0, TOKEN);
      const start = skip(text, end, SPACE);
      const isJoined = start === end && end < text.length;
      if (!end || isJoined && peek(text, end) !== COMMA) {
        return ignore(report, "a scheme, then a space");
      }
      if (isJoined) repair(report, "a space after the scheme");

      const registered = findWord(SCHEMES, text, 0, end);
      const scheme = registered ?? text.slice(0, end);
      const token = text.slice(start);
      // A final quote rules a token out sooner than the pattern does.
      if (!text.endsWith('"') && OPAQUE_TOKEN.test(token)) {
        return freeze({ scheme, token, params: EMPTY });
      }

      // Signatures such as AWS4's leave out quotes, and a repair would break them.
      const isVendorCredentials = side === "credentials" && !registered;
      const params = readAuthParams(text, start, isVendorCredentials ? errorsOnly(report) : report);
      if (side === "challenge" && scheme === "Basic" && params.realm === undefined) {
        repair(report, "a realm for Basic");
      }
      return freeze({ scheme, params });
    },

    format({ scheme, token, params }) {
      const name = findWord(SCHEMES, formatToken(scheme, "the scheme")) ?? scheme;
      const text = formatAuthParams(params, (key) => name === "Digest" && bareInDigest.test(key));
      if (token === undefined) return text ? `${name} ${text}` : name;
      if (text) refuse("give a token or parameters, not both");
      return typeof token === "string" && OPAQUE_TOKEN.test(token)
        ? `${name} ${token}`
        : refuse("the token must be ASCII without spaces, quotes, commas or an inner =");
    },
  };
}
