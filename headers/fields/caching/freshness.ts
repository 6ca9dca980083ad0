import { freeze } from "../../../encoding/base/data.ts";
import { MAX_LENGTH } from "../../../encoding/base/limits.ts";
import { type DateInit, toDate } from "../../../encoding/dates/dates.ts";
import { splitList } from "../../../encoding/text/list.ts";
import { skip, TOKEN } from "../../../encoding/text/scanner.ts";
import { type FieldSource, headersOf, type HeadersReader } from "../../core/source.ts";
import { LastModified } from "../conditional/validators.ts";
import { Age, DateHeader, Expires } from "./age.ts";
import { CacheControl } from "./cache_control.ts";

/** Options of {@linkcode freshness}. */
export interface FreshnessOptions {
  /** The cache serves many users, as a CDN or proxy does. */
  readonly shared?: boolean;
  /** The time to judge at; the present by default. */
  readonly now?: DateInit;
  /** When the request was sent; `responseTime` by default. */
  readonly requestTime?: DateInit;
  /** When the response arrived; by default its Date, or else `now`. */
  readonly responseTime?: DateInit;
}

/** Whether a stored response may be reused without validation. Times are in whole seconds. */
export interface Freshness {
  /** How long it is fresh in all; 0 if it may never be reused unvalidated. */
  readonly lifetime: number;
  /** How old it is. */
  readonly age: number;
  /** Whether `lifetime` is more than `age`. */
  readonly fresh: boolean;
}

/** The statuses that RFC 9110 section 15.1 lets a cache guess a lifetime for. */
const HEURISTIC_STATUSES = [200, 203, 204, 206, 300, 301, 308, 404, 405, 410, 414, 501];

/**
 * The lifetime and age of a stored response. The lifetime is `s-maxage` (if shared), `max-age`, Expires,
 * or a tenth of the time since Last-Modified. `no-store`, `no-cache` and, if shared, `private` are never
 * fresh, unless they only name fields. Bare headers count as status 200.
 * @see https://www.rfc-editor.org/rfc/rfc9111#section-4.2
 *
 * @example
 * ```ts
 * import { freshness } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * const headers = new Headers({ "cache-control": "max-age=60", age: "45" });
 * assertEquals(freshness(headers), { lifetime: 60, age: 45, fresh: true });
 * ```
 */
export function freshness(
  response: FieldSource | { readonly headers: HeadersReader; readonly status: number },
  options: FreshnessOptions = {},
): Freshness {
  const secondsAt = (time: DateInit | undefined): number | undefined =>
    time === undefined ? undefined : toDate(time).getTime() / 1000;
  const now = secondsAt(options.now) ?? Date.now() / 1000;
  const sent = secondsAt(DateHeader.get(response));
  const responseTime = secondsAt(options.responseTime) ?? Math.min(sent ?? now, now);
  const requestTime = secondsAt(options.requestTime) ?? responseTime;
  const date = sent ?? responseTime;

  const correctedAge = (Age.get(response) ?? 0) + Math.max(0, responseTime - requestTime);
  const age = Math.floor(
    Math.max(responseTime - date, correctedAge) + Math.max(0, now - responseTime),
  );
  const lifetime = Math.max(0, Math.floor(lifetimeOf(response, date, options.shared)));
  return freeze({ lifetime, age, fresh: lifetime > age });
}

function lifetimeOf(response: FieldSource, date: number, shared?: boolean): number {
  const text = headersOf(response).get(CacheControl.name) ?? "";
  if (text.length > MAX_LENGTH) return 0;
  const directives = CacheControl.parse(text);
  // A lifetime or a ban that is there but unreadable makes the response stale (section 4.2.1).
  const sent = splitList(text).map((member) =>
    member.slice(0, skip(member, 0, TOKEN)).toLowerCase()
  );
  const isSent = (name: string): boolean => sent.includes(name);
  if (
    (directives?.noStore ?? isSent("no-store")) ||
    (directives?.noCache ?? isSent("no-cache")) === true ||
    shared && (directives?.private ?? isSent("private")) === true
  ) return 0;
  const maxAge = shared && isSent("s-maxage") ? directives?.sMaxage ?? 0 : directives?.maxAge;
  if (maxAge !== undefined || isSent("max-age")) return maxAge ?? 0;
  const expires = Expires.get(response);
  if (expires) return expires.getTime() / 1000 - date;

  const { status = 200 } = response as { status?: number };
  const mayGuess = directives?.public || directives?.private || HEURISTIC_STATUSES.includes(status);
  const modified = LastModified.get(response);
  return mayGuess && modified ? (date - modified.getTime() / 1000) / 10 : 0;
}
