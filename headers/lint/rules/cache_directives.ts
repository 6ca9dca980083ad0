// Cache directives that are unknown, have no effect or contradict each other. See RFC 9111, 5861 and
// 8246.

import { separateWords } from "../../../encoding/text/camel_case.ts";
import { splitMembers } from "../../../encoding/text/list.ts";
import { excerpt } from "../../../internal/excerpt.ts";
import { closestMatch } from "../../../internal/spelling.ts";
import type { CacheDirectives } from "../../fields/caching/cache_control.ts";
import { CacheControl, CDNCacheControl, Vary } from "../../registry/built_in.ts";
import { MAX_SPELL_CHECKS } from "../limits.ts";
import type { Message } from "../message.ts";
import { has, includesName, isSharedByCaches } from "../predicates.ts";
import type { Rule } from "../rule.ts";
import { cacheDirectiveNames } from "../vocabulary.ts";

type Key = keyof CacheDirectives;

/** The headers that contain cache directives. */
export const DIRECTIVE_HEADERS = ["Cache-Control", "CDN-Cache-Control"];

/** Returns the name of a directive as it is written in a header. */
export const nameOf = (key: Key): string => separateWords(key, "-");

/** Returns the directives of a response, from each header that can contain them. */
export function responseDirectives({ headers, direction }: Message): [string, CacheDirectives][] {
  const found: [string, CacheDirectives][] = [];
  if (direction === "request") return found;
  for (const header of [CacheControl, CDNCacheControl]) {
    const cache = headers.read(header);
    if (cache) found.push([header.name, cache]);
  }
  return found;
}

/** A directive, and the directives that it overrides. Only the first overridden one is reported. */
const OVERRIDES: readonly (readonly [winner: Key, losers: readonly Key[]])[] = [
  ["noStore", ["maxAge", "sMaxage", "immutable", "public", "staleWhileRevalidate", "staleIfError"]],
  ["noCache", ["maxAge", "sMaxage", "immutable", "staleWhileRevalidate", "staleIfError"]],
  ["private", ["public", "sMaxage"]],
  ["mustRevalidate", ["staleWhileRevalidate", "staleIfError"]],
];

/** Our parser obeys a misspelled restriction such as `nostore`, but other caches do not. */
function isWellFormed({ headers }: Message, header: string, directive: string): boolean {
  // Only Cache-Control is repaired. CDN-Cache-Control allows parameters after a directive.
  return header !== CacheControl.name ||
    splitMembers((headers.get(header) ?? "").toLowerCase()).includes(directive);
}

const cacheConflict: Rule = {
  code: "cache-conflict",
  level: "warning",
  summary: "One cache directive overrides another.",
  triggers: DIRECTIVE_HEADERS,
  *check(message) {
    for (const [header, cache] of responseDirectives(message)) {
      for (const [winner, losers] of OVERRIDES) {
        if (cache[winner] !== true) continue;
        // A lifetime of 0 agrees with no-store and no-cache, so it is not a conflict.
        const loser = losers.find((key) => cache[key]);
        // If the response is not stored, the rules for reusing it do not matter.
        const isIrrelevant = cache.noStore && (winner === "noCache" || winner === "mustRevalidate");
        // must-understand with no-store is the standard way to exclude only older caches.
        if (!loser || isIrrelevant || winner === "noStore" && cache.mustUnderstand) continue;
        if (!isWellFormed(message, header, nameOf(winner))) {
          yield {
            header,
            problem: `In ${header}, ${nameOf(winner)} is malformed, so caches may ignore it ` +
              `instead of letting it override ${nameOf(loser)}.`,
            fix: "Correct its syntax, and keep only one of the two.",
          };
          continue;
        }
        yield {
          header,
          problem: `In ${header}, ${nameOf(winner)} overrides ${nameOf(loser)}.`,
          fix: "Remove one of them.",
          isHarmless: winner === "noStore" && loser === "public",
        };
      }
    }
  },
};

const ONLY_FOR: Readonly<Record<"request" | "response", readonly Key[]>> = {
  request: ["maxStale", "minFresh", "onlyIfCached"],
  response: [
    "public",
    "private",
    "sMaxage",
    "mustRevalidate",
    "proxyRevalidate",
    "mustUnderstand",
    "immutable",
    "staleWhileRevalidate",
  ],
};

const directiveDirection: Rule = {
  code: "cache-directive-direction",
  level: "warning",
  summary: "A response has a request directive, or a request has a response directive.",
  triggers: ["Cache-Control"],
  *check({ headers, direction }) {
    const cache = headers.read(CacheControl);
    if (!cache || !direction) return;
    const other = direction === "request" ? "response" : "request";
    for (const key of ONLY_FOR[other].filter((one) => cache[one] !== undefined)) {
      yield {
        header: CacheControl,
        problem: `The Cache-Control directive ${nameOf(key)} is ignored in a ${direction}.`,
        fix: `Remove it, or send it in the ${other}.`,
        isHarmless: cache.noStore === true || cache.noCache === true,
      };
    }
  },
};

/** Invented directives usually start with one of these words. */
const INVENTED = /^(?:stale|max|s-?max|must|expir|ttl)/;

const unknownDirective: Rule = {
  code: "cache-unknown-directive",
  level: "warning",
  summary: "A directive is invented, or no directive is known. Any other extension is advice.",
  triggers: DIRECTIVE_HEADERS,
  *check(message) {
    for (const [header, cache] of responseDirectives(message)) {
      for (const name of Object.keys(cache.extensions).slice(0, MAX_SPELL_CHECKS)) {
        // The misspelt-directive rule reports this case.
        if (closestMatch(name, cacheDirectiveNames())) continue;
        const hasKnown = Object.keys(cache).some((key) => key !== "extensions");
        const isExtension = hasKnown && !INVENTED.test(name);
        yield {
          header,
          problem: `${excerpt(name)} is not a known directive of ${header}, so caches ignore it.`,
          fix: "Use the directives of RFC 9111, such as max-age, no-cache and no-store.",
          level: isExtension ? "advice" : "warning",
          isHarmless: isExtension || cache.noStore === true,
        };
      }
    }
  },
};

const SPACE_BEFORE_EQUALS = /(?:^|,)[ \t]*(max-age|s-maxage|stale-[a-z-]+)[ \t]+=/i;

const noEffect: Rule = {
  code: "cache-no-effect",
  level: "warning",
  summary: "The response asks for caching in a way that caches do not act on.",
  triggers: ["Cache-Control", "CDN-Cache-Control", "Vary"],
  *check(message) {
    for (const [header, cache] of responseDirectives(message)) {
      if (cache.noStore || cache.noCache) continue;
      if (cache.immutable && !cache.maxAge && !cache.sMaxage && !has(message, "Expires")) {
        yield {
          header,
          problem:
            `In ${header}, immutable applies only while a response is fresh, and this response has no lifetime.`,
          fix: "Add a max-age above 0.",
        };
      }
    }
    const spaced = SPACE_BEFORE_EQUALS.exec(message.headers.get(CacheControl.name) ?? "")?.[1];
    if (spaced) {
      yield {
        header: CacheControl,
        problem:
          `Cache-Control has a space between ${spaced} and the equals sign, so caches may ignore the directive, as Chromium does.`,
        fix: "Remove the space.",
        replaces: ["loose-syntax"],
      };
    }
    if (includesName(message.headers.read(Vary), "*") && isSharedByCaches(message)) {
      yield {
        header: Vary,
        problem: "Vary: * matches no request, so caches never reuse the response.",
        fix: "List the request headers that the response depends on.",
      };
    }
  },
};

export const CACHE_DIRECTIVE_RULES: readonly Rule[] = [
  cacheConflict,
  directiveDirection,
  unknownDirective,
  noEffect,
];
