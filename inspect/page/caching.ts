// Whether and how long caches may keep a response, in words. The library's own cache decides: it is
// given the response, and then asked for it at later and later times.

import { factsOf } from "../../headers/core/facts.ts";
import {
  CacheControl,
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

const OK = 200;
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
      url: message.url ?? "https://example.invalid/",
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

  const { fresh, whileRevalidating, onError } = lifetimes(exchange, entry);
  const hasValidator = response.headers.has("etag") || response.headers.has("last-modified");
  const renewal = hasValidator ? "check it with the server" : "fetch it again";
  const varies = Vary.get(response.headers) ?? [];
  const isGuessed = fresh > 0 && !statesLifetime(response.headers, kind);
  const details = [
    isGuessed && "That is a guess from Last-Modified, which each cache makes in its own way.",
    fresh > 0 && `Then they must ${renewal}.`,
    whileRevalidating > 0 &&
    `While they do, they may use it for ${describeDuration(whileRevalidating)} more.`,
    onError > 0 && `If the server fails, they may use it for ${describeDuration(onError)} more.`,
    varies.length > 0 && `They keep a copy for each ${varies.join(" and ")}.`,
  ].filter((detail) => detail !== false);
  const verdict = fresh > 0
    ? `May keep it, and reuse it for ${describeDuration(fresh)}`
    : `May keep it, but must ${renewal} for each use`;
  return { caches, verdict, details };
}

/** In seconds: how long an entry is fresh after it came, and how long it has each use after that. */
function lifetimes({ request, received }: Exchange, entry: CacheEntry) {
  const headers = new Headers([...request.headers].filter(([name]) => !OF_ONE_REQUEST.test(name)));
  const after = (seconds: number) =>
    consultCache({ ...request, headers }, entry, {
      now: new Date(received.getTime() + seconds * 1000),
    });
  const fresh = firstSecondWithout((seconds) => after(seconds).action === "serve");
  return {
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

function directivesFor(headers: Headers, { cdn }: CacheKind) {
  return (cdn ? CDNCacheControl.get(headers) : undefined) ?? CacheControl.get(headers) ?? {};
}

function statesLifetime(headers: Headers, kind: CacheKind): boolean {
  const { maxAge, sMaxage } = directivesFor(headers, kind);
  return maxAge !== undefined || kind.shared && sMaxage !== undefined || headers.has("expires");
}

/** The likeliest cause of a refusal that the cache has already made. */
function whyNot({ request, response }: Exchange, kind: CacheKind): string {
  const { status, headers } = response;
  const directives = directivesFor(headers, kind);
  const causes = [
    directives.noStore && "The response says no-store.",
    CacheControl.get(request)?.noStore && "The request says no-store.",
    kind.shared && directives.private === true && "The response says private.",
    request.method !== "GET" && `It answers ${request.method}, and only an answer to GET is kept.`,
    status === 304 && "A 304 only renews the copy that they already have.",
    status === 206 && "A 206 is only a part of the content.",
    Vary.get(headers)?.includes("*") && "Vary: * matches no later request.",
    kind.shared && request.headers.has("authorization") &&
    "The request has Authorization, and the response does not say public.",
  ];
  return causes.find((cause) => typeof cause === "string") ??
    `A ${status} response needs a lifetime, such as max-age.`;
}
