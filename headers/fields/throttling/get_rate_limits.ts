import { compact, freeze } from "../../../internal/data.ts";
import { checkOptions, type OptionRules } from "../../../internal/options.ts";
import { type DateInit, toTimestamp } from "../../../encoding/dates/dates.ts";
import { toByteString } from "../../../encoding/text/bytes.ts";
import { parseHeaderText } from "../../core/field.ts";
import { lazyCodec } from "../../core/grammars/structured/structured.ts";
import { type FieldSource, headersOf, type HeadersReader } from "../../core/source.ts";
import { findCounterGroups, readCounterGroup } from "./counter_groups.ts";
import { secondsUntil } from "./delay.ts";
import { policyShape, type QuotaPolicy, type QuotaState, stateShape } from "./rate_limit.ts";
import type { RateLimitStatus } from "./rate_limit_status.ts";

/** Options of {@linkcode getRateLimits}. */
export interface RateLimitsOptions {
  /** The current time, used when a reset is an absolute time. The default is the system clock. */
  readonly now?: DateInit | undefined;
}

// The syntax of draft 8 and later. The draft's own examples include unquoted names, so these
// parsers accept them, although `RateLimit` and `RateLimitPolicy` do not.
const STATE_LIST = /* @__PURE__ */ lazyCodec((s) => s.list(stateShape(s, s.text)));
const POLICY_LIST = /* @__PURE__ */ lazyCodec((s) => s.list(policyShape(s, s.text)));

const DRAFT_7_DICTIONARY = /* @__PURE__ */ lazyCodec((s) =>
  s.dictionary({ limit: s.integer(), remaining: s.integer(), reset: s.integer() })
);

const OPTIONS: OptionRules<RateLimitsOptions> = {
  names: ["now"],
  synonyms: { currentTime: "now" },
  ignoreUnrelated: true,
};

/** A quota is compared with at most this many others, so that hostile input takes linear time. */
const MAX_COMPARISONS = 32;

/**
 * Returns the quotas that a response describes, whichever rate limit headers it uses.
 *
 * 1. Each member of RateLimit is a quota, with the `limit` of the RateLimit-Policy member that has
 *    the same name. The `limit=…, remaining=…, reset=…` form of draft 7 is also supported.
 * 2. The -Limit, -Remaining and -Reset headers after RateLimit, X-RateLimit, X-Rate-Limit or a
 *    vendor's prefix form a quota. If they contain lists, each position is a quota. A quota whose
 *    counts agree with an earlier one is treated as the same quota, and only fills in what is missing.
 * 3. Headers with an extra word, such as X-RateLimit-Limit-Tokens, form one quota for each word, in
 *    alphabetical order.
 *
 * A reset may be seconds, a duration such as `6m0s`, or a date. A number from 1e9 up is a Unix
 * timestamp in seconds, and from 1e11 up in milliseconds. -Reset-After takes precedence over -Reset,
 * because it does not depend on the clock. Invalid values are left out. Retry-After takes precedence
 * over all of these; use `retryDelay` to read it.
 * @see https://datatracker.ietf.org/doc/html/draft-ietf-httpapi-ratelimit-headers-10
 *
 * @example
 * ```ts
 * import { getRateLimits } from "@fieldwork/headers/throttling";
 * import { assertEquals } from "@std/assert";
 *
 * const headers = new Headers({ ratelimit: '"day";r=7;t=60', "ratelimit-policy": '"day";q=500' });
 * assertEquals(getRateLimits(headers), [{ name: "day", limit: 500, remaining: 7, reset: 60 }]);
 * ```
 */
export function getRateLimits(
  from: FieldSource,
  options?: RateLimitsOptions,
): readonly RateLimitStatus[] {
  const now = toTimestamp(checkOptions(options, OPTIONS).now ?? new Date());
  const headers = headersOf(from);
  const quotas = readRateLimit(headers, now);
  const namedQuotas = new Map<string, RateLimitStatus[]>();

  for (const group of findCounterGroups(headers)) {
    const found = readCounterGroup(headers, group, now);
    if (group.name === undefined) {
      mergeQuotas(quotas, found);
    } else {
      const known = namedQuotas.get(group.name) ?? [];
      mergeQuotas(known, found);
      namedQuotas.set(group.name, known);
    }
  }
  const names = [...namedQuotas.keys()].sort();
  return freeze([...quotas, ...names.flatMap((name) => namedQuotas.get(name)!)]);
}

/** Reads the RateLimit header, in the form of the current draft or of draft 7. */
function readRateLimit(headers: HeadersReader, now: number): RateLimitStatus[] {
  const text = headers.get("ratelimit");
  const states = parseHeaderText(text, STATE_LIST.parse);
  if (!states) {
    const { limit, remaining, reset } = parseHeaderText(text, DRAFT_7_DICTIONARY.parse) ?? {};
    const quota = compact({ limit, remaining, reset: secondsUntil(reset, now) });
    return Object.keys(quota).length ? [quota] : [];
  }

  const limits = new Map<string, number>();
  for (const policy of parseHeaderText(headers.get("ratelimit-policy"), POLICY_LIST.parse) ?? []) {
    for (const key of [partitionOf(policy), policy.name]) {
      if (!limits.has(key)) limits.set(key, policy.quota);
    }
  }
  return states.map((state) =>
    compact({
      name: state.name,
      limit: limits.get(partitionOf(state)) ?? limits.get(state.name),
      remaining: state.remaining,
      reset: secondsUntil(state.reset, now),
    })
  );
}

/**
 * Returns a lookup key, since a policy may give each partition a different quota. The separator is
 * safe because a name cannot contain a line break.
 */
function partitionOf({ name, partitionKey }: QuotaPolicy | QuotaState): string {
  return `${name}\n${partitionKey ? toByteString(partitionKey) : ""}`;
}

/** Adds the quotas of one group of headers. One that is already known only fills in its gaps. */
function mergeQuotas(quotas: RateLimitStatus[], found: readonly RateLimitStatus[]): void {
  // The quotas within one group are distinct, so each earlier quota can match only one of them.
  const candidates: (RateLimitStatus | undefined)[] = quotas.slice(0, MAX_COMPARISONS);
  for (const quota of found) {
    const index = candidates.findIndex((known) => known && countsAgree(known, quota));
    if (index < 0) {
      quotas.push(quota);
    } else {
      quotas[index] = freeze({ ...quota, ...quotas[index] });
      candidates[index] = undefined;
    }
  }
}

/** Resets are not compared, because clock skew makes a timestamp and a delay differ. */
function countsAgree(one: RateLimitStatus, other: RateLimitStatus): boolean {
  return (["limit", "remaining"] as const).every((count) =>
    one[count] === undefined || other[count] === undefined || one[count] === other[count]
  );
}
