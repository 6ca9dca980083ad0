// Responses that caches keep for too long, or share with other users. See RFC 9111.

import type { CacheDirectives } from "../../fields/caching/cache_control.ts";
import { CacheControl, Expires, SecFetchDest } from "../../registry/built_in.ts";
import type { Message } from "../message.ts";
import {
  has,
  includesName,
  isOtherThanGet,
  isPage,
  isSharedByCaches,
  variesBy,
} from "../predicates.ts";
import type { Level, Rule } from "../rule.ts";
import { DAY, formatDuration, HOUR, MINUTE, YEAR } from "../wording.ts";
import { DIRECTIVE_HEADERS, nameOf, responseDirectives } from "./cache_directives.ts";

/** Servers commonly express "forever" as 10 years, or as the 68 years that fit in 32 bits. */
const MAX_PLAUSIBLE_YEARS = 150;

const implausibleLifetime: Rule = {
  code: "cache-lifetime-unit",
  level: "warning",
  summary: "A lifetime is so long that it must be in milliseconds.",
  triggers: DIRECTIVE_HEADERS,
  *check(message) {
    for (const [header, cache] of responseDirectives(message)) {
      for (const key of ["maxAge", "sMaxage"] as const) {
        const seconds = cache[key] ?? 0;
        if (seconds <= MAX_PLAUSIBLE_YEARS * YEAR) continue;
        yield {
          header,
          problem: `In ${header}, ${nameOf(key)} is ${
            formatDuration(seconds)
          }, which caches shorten or overflow on.`,
          fix: "Give the lifetime in seconds, not milliseconds.",
        };
      }
    }
  },
};

/** Whether Cache-Control sets the lifetime, so that caches neither read Expires nor guess. */
function decidesLifetime(cache: CacheDirectives | undefined): boolean {
  return cache?.noStore || cache?.noCache === true || cache?.maxAge !== undefined;
}

/** Returns the longest explicit lifetime of a response in seconds, for each header that sets one. */
function lifetimesOf(message: Message): [header: string, seconds: number][] {
  const { headers, time, request } = message;
  if (isOtherThanGet(request?.method)) return [];
  const lifetimes = responseDirectives(message).map(([header, cache]): [string, number] => [
    header,
    cache.noStore || cache.noCache === true ? 0 : Math.max(cache.maxAge ?? 0, cache.sMaxage ?? 0),
  ]);
  const isOverridden = decidesLifetime(headers.read(CacheControl));
  const expires = headers.read(Expires)?.getTime();
  if (expires && time && !isOverridden) lifetimes.push([Expires.name, (expires - time) / 1000]);
  return lifetimes;
}

/** Decides whether a lifetime is too long for a status that describes a temporary condition. */
function levelOfLifetime(status: number, seconds: number): Level | undefined {
  const isTransient = status >= 500 || status === 408 || status === 429;
  const [advice, warning] = isTransient ? [10 * MINUTE, HOUR] : [DAY, 30 * DAY];
  if (seconds < advice) return undefined;
  return seconds >= warning && status >= 400 ? "warning" : "advice";
}

const temporaryStatusCached: Rule = {
  code: "cache-keeps-error",
  level: "warning",
  summary:
    "An error response has a long lifetime. A moderate lifetime, or a long one on a temporary redirect, is advice.",
  triggers: ["Cache-Control", "CDN-Cache-Control", "Expires"],
  *check(message) {
    const { status = 0 } = message;
    // 410 means that the resource is gone permanently.
    const isTemporary = status >= 400 && status !== 410 || status === 302 || status === 307;
    if (!isTemporary) return;
    for (const [header, seconds] of lifetimesOf(message)) {
      const level = levelOfLifetime(status, seconds);
      if (!level) continue;
      yield {
        header,
        level,
        problem: `${header} lets caches keep this ${status} response for ${
          formatDuration(seconds)
        }, so clients still get it after the cause is fixed.`,
        fix: "Send no-store or a short max-age with errors and temporary redirects.",
      };
    }
  },
};

const LONG_PAGE_LIFETIME_DAYS = 7;

const pageCachedLong: Rule = {
  code: "cache-keeps-page",
  level: "advice",
  summary: "Browsers may reuse an HTML page for a week or more.",
  triggers: ["Cache-Control"],
  *check(message) {
    const { maxAge = 0, noStore, noCache } = message.headers.read(CacheControl) ?? {};
    if (maxAge < LONG_PAGE_LIFETIME_DAYS * DAY || noStore || noCache === true || !isPage(message)) {
      return;
    }
    // The URL of a frame or a template can be versioned like that of any other file.
    if ((message.request?.headers.read(SecFetchDest) ?? "document") !== "document") return;
    yield {
      header: CacheControl,
      problem: `Cache-Control lets browsers reuse this HTML page for ${
        formatDuration(maxAge)
      }, so returning visitors miss new deployments.`,
      fix: "Send no-cache with pages, and keep long lifetimes for files with versioned URLs.",
    };
  },
};

const sharedPersonalData: Rule = {
  code: "cache-shares-personal",
  level: "advice",
  summary: "Shared caches may store a response that sets a cookie or that answers credentials.",
  triggers: ["Cache-Control", "Expires"],
  *check(message) {
    if (!isSharedByCaches(message)) return;
    const { headers, request } = message;
    const cache = headers.read(CacheControl);
    const excludesCookies = [cache?.private, cache?.noCache].some((names) =>
      names !== true && includesName(names, "Set-Cookie")
    );
    const fix = "Add private to Cache-Control.";
    if (has(message, "Set-Cookie") && !excludesCookies) {
      yield {
        header: CacheControl,
        problem:
          "Shared caches may store this response with its Set-Cookie, so other users may get the cookie.",
        fix,
      };
    }
    // Only these three directives let a shared cache store the response to an authorized request.
    const isAllowed = cache?.public || cache?.sMaxage || cache?.mustRevalidate;
    if (
      isAllowed && request && has(request, "Authorization") && !variesBy(message, "Authorization")
    ) {
      yield {
        header: CacheControl,
        problem:
          "Shared caches may store this response to a request with Authorization, so anyone may get it.",
        fix,
      };
    }
  },
};

const heuristicLifetime: Rule = {
  code: "cache-lifetime-guessed",
  level: "advice",
  summary: "The response has Last-Modified but no lifetime, so caches guess one.",
  triggers: ["Last-Modified"],
  *check(message) {
    const { headers, status, request } = message;
    if (status !== 200 || isOtherThanGet(request?.method)) return;
    const isExplicit = decidesLifetime(headers.read(CacheControl));
    if (isExplicit || has(message, "Expires") || !has(message, "Last-Modified")) return;
    yield {
      header: CacheControl,
      problem:
        "The response has no lifetime, so caches guess one from Last-Modified and may serve old content.",
      fix: "Add max-age or no-cache to Cache-Control.",
    };
  },
};

export const CACHING_RULES: readonly Rule[] = [
  implausibleLifetime,
  temporaryStatusCached,
  pageCachedLong,
  sharedPersonalData,
  heuristicLifetime,
];
