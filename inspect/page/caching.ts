// Whether and how long caches may keep a response, in words. The library's own cache decides: it is
// given the response, and then asked for it at later and later times.

import { factsOf } from "../../headers/core/facts.ts";
import {
  Age,
  CacheControl,
  type CacheDirectives,
  type CacheEntry,
  cacheEntry,
  CDNCacheControl,
  consultCache,
  DateHeader,
  Vary,
} from "../../mod.ts";
import { knownField } from "../known_fields.ts";
import { isInterim, type Message } from "../readers/message.ts";
import { describeDuration } from "./duration.ts";

/** What one kind of cache may do with a response. */
export interface Verdict {
  readonly caches: string;
  readonly verdict: string;
  /** Whole sentences. */
  readonly details: readonly string[];
}

export interface Explanation {
  readonly verdicts: readonly Verdict[];
  /** What the input did not tell, and was taken for granted. */
  readonly assumption: string | undefined;
}

interface CacheKind {
  readonly caches: string;
  readonly shared: boolean;
  readonly cdn?: boolean;
}

const BROWSERS: CacheKind = { caches: "Browsers", shared: false };
const SHARED_CACHES: CacheKind = { caches: "Shared caches", shared: true };
const CDNS: CacheKind = { caches: "CDNs", shared: true, cdn: true };

interface Exchange {
  readonly request: { readonly method: string; readonly url: string; readonly headers: Headers };
  readonly response: { readonly status: number; readonly headers: Headers };
  readonly received: Date;
}

/** In seconds. */
interface Lifetimes {
  /** How old it was when it came. */
  readonly age: number;
  /** How long it is fresh from then on. */
  readonly fresh: number;
  /** How long after that it may be used during a revalidation. */
  readonly whileRevalidating: number;
  /** How long after that it may be used in the place of an error. */
  readonly onError: number;
}

const OK = 200;
const NOT_MODIFIED = 304;
const ANY_URL = "https://example.invalid/";
/** In seconds. Less may be the time on the wire, or a clock that is a little off. */
const NOTABLE_AGE = 5;
/** No lifetime is longer (RFC 9111 section 1.2.2). */
const MAX_SECONDS = 2 ** 31;
/** What made one request a reload or a partial one, and says nothing of those that follow. */
const OF_ONE_REQUEST = /^(?:cache-control|pragma|range|if-.*)$/;

/** `undefined` for a message that is no final response. */
export function explainCaching(message: Message): Explanation | undefined {
  if (!isFinalResponse(message)) return undefined;
  const { headers, request, status } = message;
  const exchange: Exchange = {
    request: {
      method: request?.method ?? "GET",
      url: message.url ?? ANY_URL,
      headers: request?.headers ?? new Headers(),
    },
    response: { status: status ?? OK, headers },
    received: message.time ?? DateHeader.get(headers) ?? new Date(),
  };
  const kinds = [BROWSERS, SHARED_CACHES, ...headers.has(CDNCacheControl.name) ? [CDNS] : []];
  const answer = status === undefined ? "a 200 answer" : "the answer";
  return {
    verdicts: kinds.map((kind) => judge(exchange, kind)),
    assumption: request ? undefined : `Taken as ${answer} to a GET without Authorization.`,
  };
}

/** Fields without a start line are taken for a response, unless one of them belongs to requests. */
function isFinalResponse({ status, method, headers, isDamaged }: Message): boolean {
  if (status !== undefined) return !isInterim(status);
  if (method !== undefined || isDamaged) return false;
  return ![...headers.keys()].some((name) => {
    const field = knownField(name);
    return field && factsOf(field).direction === "request";
  });
}

function judge(exchange: Exchange, kind: CacheKind): Verdict {
  const { request, response, received } = exchange;
  const { caches, ...options } = kind;
  const times = { requestTime: received, responseTime: received };
  const entry = cacheEntry(request, response, { ...options, ...times });
  if (!entry) return { caches, verdict: "May not keep it", details: [whyNot(exchange, kind)] };

  const { age, fresh, whileRevalidating, onError } = lifetimesOf(exchange, entry);
  const hasValidator = response.headers.has("etag") || response.headers.has("last-modified");
  const renewal = hasValidator ? "check it with the server" : "fetch it again";
  const varies = Vary.get(response.headers) ?? [];
  const isGuessed = fresh > 0 && !statesLifetime(response.headers, kind);
  const details = [
    isGuessed && "That is a guess from Last-Modified, which each cache makes in its own way.",
    age >= NOTABLE_AGE && `It was already ${describeDuration(age)} old when it came.`,
    fresh > 0 && `After that they must ${renewal}.`,
    whileRevalidating > 0 &&
    `While they do, they may use it for ${describeDuration(whileRevalidating)} more.`,
    onError > 0 && `If the server fails, they may use it for ${describeDuration(onError)} more.`,
    varies.length > 0 && `They keep a copy for each ${varies.join(" and ")}.`,
  ].filter((detail) => detail !== false);
  const verdict = fresh > 0
    ? `May keep and use it for ${describeDuration(fresh)}`
    : `May keep it, but must ${renewal} for each use`;
  return { caches, verdict, details };
}

function lifetimesOf({ request, received }: Exchange, entry: CacheEntry): Lifetimes {
  const headers = new Headers([...request.headers].filter(([name]) => !OF_ONE_REQUEST.test(name)));
  const after = (seconds: number) =>
    consultCache({ ...request, headers }, entry, {
      now: new Date(received.getTime() + seconds * 1000),
    });
  const fresh = firstSecondWithout((seconds) => after(seconds).action === "serve");
  return {
    age: Age.get(after(0)) ?? 0,
    fresh,
    whileRevalidating: firstSecondWithout((seconds) =>
      after(fresh + seconds).action === "serve-and-revalidate"
    ),
    onError: firstSecondWithout((seconds) => after(fresh + seconds).staleIfError),
  };
}

/** Finds by halving when a condition ends which, once it has ended, does not hold again. */
function firstSecondWithout(holds: (seconds: number) => boolean): number {
  let [low, high] = [0, MAX_SECONDS];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (holds(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

function directivesFor(headers: Headers, { cdn }: CacheKind): Partial<CacheDirectives> {
  return (cdn ? CDNCacheControl.get(headers) : undefined) ?? CacheControl.get(headers) ?? {};
}

function statesLifetime(headers: Headers, kind: CacheKind): boolean {
  const { maxAge, sMaxage } = directivesFor(headers, kind);
  return maxAge !== undefined || kind.shared && sMaxage !== undefined || headers.has("expires");
}

/** The likeliest cause of a refusal that the cache has already made. */
function whyNot({ request, response }: Exchange, kind: CacheKind): string {
  const { status, headers } = response;
  const { noStore, private: isPrivate } = directivesFor(headers, kind);
  if (noStore) return "The response says no-store.";
  if (CacheControl.get(request)?.noStore) return "The request says no-store.";
  if (kind.shared && isPrivate === true) return "The response says private.";
  if (request.method !== "GET") return `It answers ${request.method}, and not GET.`;
  if (status === NOT_MODIFIED) return "A 304 only renews the copy that they already have.";
  if (!isStorableStatus(status)) return `A ${status} response is not kept, whatever it says.`;
  if (Vary.get(headers)?.includes("*")) return "Vary: * matches no later request.";
  if (kind.shared && request.headers.has("authorization")) {
    return "The request has Authorization, and the response does not allow for that.";
  }
  if (status !== OK && !statesLifetime(headers, kind)) {
    return `A ${status} response needs a lifetime, such as max-age.`;
  }
  return "Its Cache-Control, its Vary or its URL forbids it.";
}

function isStorableStatus(status: number): boolean {
  const request = { method: "GET", url: ANY_URL, headers: new Headers() };
  const headers = new Headers([CacheControl.entry({ maxAge: 1 })]);
  return cacheEntry(request, { status, headers }, { shared: false }) !== undefined;
}
