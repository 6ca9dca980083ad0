import { type DateInit, toTimestamp } from "../../../../encoding/dates/dates.ts";
import { toBytes } from "../../../../encoding/text/bytes.ts";
import { copyString } from "../../../../internal/copy_string.ts";
import { compact, toArray } from "../../../../internal/data.ts";
import { throwHeaderError, throwInvalidValue } from "../../../../internal/errors.ts";
import { expectText, isRecord } from "../../../../internal/expect.ts";
import { normalizeKeys } from "../../../../internal/keys.ts";
import { checkOptions, type OptionRules } from "../../../../internal/options.ts";
import { type FieldSource, headersOf } from "../../../core/source.ts";
import { parseCookiePairs } from "../cookie.ts";
import { expectNoHonoContext, expectNoHonoPrefix } from "../argument_order.ts";
import { isValidCookieName } from "../cookie_helpers.ts";
import {
  type FormatParser,
  OTHER_FORMATS,
  parseOwnFormat,
  type SignedCookieFormat,
} from "./formats.ts";
import { checkSecrets, type CookieSecrets, isLongEnoughToSign, toKey } from "./secrets.ts";

/** Options of {@linkcode getSignedCookie} and {@linkcode verifySignedCookie}. */
export interface SignedCookieOptions {
  /** Other libraries' formats to accept during a migration. Most do not sign the cookie's name. */
  readonly accept?: SignedCookieFormat | readonly SignedCookieFormat[] | undefined;
  /** The current time, which is compared with the expiry time that `validFor` signed. */
  readonly now?: DateInit | undefined;
}

/** A signed cookie whose signature is valid and has not expired. */
export interface VerifiedCookie {
  /** The value that was signed. */
  readonly value: string;
  /** The signed expiry time. It is absent if the cookie was set without `validFor`. */
  readonly expires?: Date;
  /** True if an older secret or another library's format signed the cookie. Set it again if so. */
  readonly outdated: boolean;
}

const RULES: OptionRules<SignedCookieOptions> = {
  names: ["accept", "now"],
  synonyms: { format: "accept", legacy: "accept", currentDate: "now", clockTimestamp: "now" },
};

/** Browsers keep fewer cookies than this for a whole site, so forged ones cannot hide a valid one. */
const MAX_CANDIDATES = 256;

/**
 * Returns the value of a request's signed cookie. Returns `undefined` if the cookie is missing, has
 * expired, or was not signed under this name by one of the secrets. If several cookies have the name,
 * the first valid one is used, so a forged cookie cannot hide a valid one.
 * @see https://www.rfc-editor.org/rfc/rfc6265#section-8.3
 *
 * @example
 * ```ts
 * import { getSignedCookie, setSignedCookie } from "@fieldwork/headers/cookies";
 * import { assertEquals } from "@std/assert";
 *
 * const secret = crypto.randomUUID();
 * const response = new Response();
 * await setSignedCookie(response, "user", "ann", secret);
 * const cookie = response.headers.get("set-cookie")!;
 *
 * assertEquals(await getSignedCookie(new Headers({ cookie }), "user", secret), "ann");
 * assertEquals(await getSignedCookie(new Headers({ cookie: "user=ann" }), "user", secret), undefined);
 * ```
 */
export async function getSignedCookie(
  from: FieldSource,
  name: string,
  secrets: CookieSecrets,
  options?: SignedCookieOptions,
): Promise<string | undefined> {
  expectNoHonoPrefix(options);
  const normalized = isRecord(options) ? normalizeKeys(options, RULES.names) : options;
  const checked = checkOptions(normalized, { ...RULES, ignoreUnrelated: true });
  return (await findValidCookie(from, name, secrets, checked))?.value;
}

/**
 * Works like {@linkcode getSignedCookie}, but also returns the signed expiry time, and whether the
 * cookie is outdated. Set an outdated cookie again, so that you can later remove the old secret.
 * @see https://www.rfc-editor.org/rfc/rfc6265#section-8.3
 *
 * @example
 * ```ts
 * import { setSignedCookie, verifySignedCookie } from "@fieldwork/headers/cookies";
 * import { assertEquals } from "@std/assert";
 *
 * const [newSecret, oldSecret] = [crypto.randomUUID(), crypto.randomUUID()];
 * const response = new Response();
 * await setSignedCookie(response, "user", "ann", oldSecret);
 * const headers = new Headers({ cookie: response.headers.get("set-cookie")! });
 *
 * const cookie = await verifySignedCookie(headers, "user", [newSecret, oldSecret]);
 * assertEquals(cookie, { value: "ann", outdated: true });
 * ```
 */
export async function verifySignedCookie(
  from: FieldSource,
  name: string,
  secrets: CookieSecrets,
  options?: SignedCookieOptions,
): Promise<VerifiedCookie | undefined> {
  expectNoHonoPrefix(options);
  return await findValidCookie(from, name, secrets, checkOptions(options, RULES));
}

async function findValidCookie(
  from: FieldSource,
  name: string,
  secrets: CookieSecrets,
  { accept = [], now = new Date() }: SignedCookieOptions,
): Promise<VerifiedCookie | undefined> {
  expectNoHonoContext(from);
  const pairs = parseCookiePairs(headersOf(from, "Cookie").get("cookie") ?? "");
  const valuesOf = (wanted: string): string[] =>
    pairs.filter((pair) => pair[0] === wanted).map(([, raw]) => raw);
  const otherParsers = toArray(accept).flatMap(parsersOf);
  expectOwnArgumentOrder(name, secrets, otherParsers, valuesOf);
  const rawValues = valuesOf(expectText(name, "a cookie's name"));
  const secretList = checkSecrets(secrets, "verify");
  const nowInSeconds = toTimestamp(now) / 1000;

  // Our format is tried first, because a cookie in another may have been signed under another name.
  let keys: readonly CryptoKey[] | undefined;
  for (const parse of [parseOwnFormat, ...otherParsers]) {
    const candidates = rawValues.flatMap((raw) => parse(raw, name) ?? []).slice(0, MAX_CANDIDATES);
    for (const { value, expires, signedData, mac } of candidates) {
      if (expires !== undefined && expires <= nowInSeconds) continue;
      keys ??= await Promise.all(secretList.map((secret) => toKey(secret, "verify")));
      for (const key of keys) {
        if (!await crypto.subtle.verify("HMAC", key, toBytes(mac), toBytes(signedData))) continue;
        return compact<VerifiedCookie>({
          // The value is copied, so that storing it does not keep the other cookies in memory.
          value: copyString(value),
          expires: expires === undefined ? undefined : new Date(expires * 1000),
          outdated: key !== keys[0] || parse !== parseOwnFormat,
        });
      }
    }
  }
  return undefined;
}

function parsersOf(format: SignedCookieFormat): readonly FormatParser[] {
  if (typeof format === "string" && Object.hasOwn(OTHER_FORMATS, format)) {
    return OTHER_FORMATS[format];
  }
  const known = Object.keys(OTHER_FORMATS).join(", ");
  return throwInvalidValue(format, `Each format in accept must be one of ${known}`);
}

/**
 * Throws for Hono's order, `(c, secret, name)`. Both arguments can be strings, so the mistake would
 * otherwise look like a missing cookie.
 */
function expectOwnArgumentOrder(
  name: unknown,
  secrets: unknown,
  otherParsers: readonly FormatParser[],
  valuesOf: (name: string) => readonly string[],
): void {
  if (secrets === undefined) {
    throwHeaderError(
      "The secret is missing. Check that its environment variable is set, and that the arguments " +
        "are not in Hono's order. Pass the request, then the cookie's name, then the secrets.",
      "invalid-key",
    );
  }
  if (!isValidCookieName(secrets)) return;
  if (typeof name === "string" && valuesOf(name).length) return;
  const namesSignedCookie = valuesOf(secrets).some((raw) =>
    [parseOwnFormat, ...OTHER_FORMATS.hono].some((parse) => parse(raw, secrets))
  );
  const looksLikeSecret = !isValidCookieName(name) ||
    // Only another library's format can have been signed with a short secret.
    isLongEnoughToSign(name) && !otherParsers.length;
  const isSwapped = namesSignedCookie || looksLikeSecret && !isLongEnoughToSign(secrets);
  if (!isSwapped) return;
  throwHeaderError(
    "The name and the secret seem to be swapped, as in Hono's argument order. " +
      "Pass the request, then the cookie's name, then the secrets.",
    undefined,
    "Cookie",
  );
}
