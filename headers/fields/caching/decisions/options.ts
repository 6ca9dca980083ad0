// The options that `cacheEntry`, `consultCache` and `refreshEntry` have in common.

import { HeaderError, throwHeaderError } from "../../../../internal/errors.ts";
import { checkOptions, type OptionRules } from "../../../../internal/options.ts";
import { type DateInit, toTimestamp } from "../../../../encoding/dates/dates.ts";
import type { Timing } from "./lifetime.ts";

/** When a request was sent and answered. These times are used to calculate the response's age. */
export interface CacheTimes {
  /** When the request was sent. The default is `responseTime`. */
  readonly requestTime?: DateInit | undefined;
  /** When the response arrived. The default is the current time. */
  readonly responseTime?: DateInit | undefined;
}

const CACHE_OPTIONS: OptionRules<Record<string, unknown>> = {
  names: ["shared", "cdn", "request", "requestTime", "responseTime", "now"],
  synonyms: { isShared: "shared", sharedCache: "shared", req: "request" },
};

/**
 * Validates option names. Each function accepts those of the others, so one object can serve all.
 */
export function checkCacheOptions<Options extends object>(
  options: Options | undefined,
): Partial<Options> {
  return checkOptions(options as Record<string, unknown>, CACHE_OPTIONS) as Partial<Options>;
}

/** Converts an optional time to epoch milliseconds. `option` is its name, for the error message. */
export function toEpochMilliseconds(
  time: DateInit | undefined,
  option: string,
): number | undefined {
  try {
    return time === undefined ? undefined : toTimestamp(time);
  } catch (error) {
    if (!(error instanceof HeaderError)) throw error;
    return throwHeaderError(`${option}: ${error.message}`);
  }
}

/** Returns the request and response times, with their defaults filled in. */
export function timingOf(times: CacheTimes): Timing {
  if ("now" in times && times.now !== undefined && times.responseTime === undefined) {
    throwHeaderError("now is an option of consultCache. Pass a response's time as responseTime.");
  }
  const responseTime = toEpochMilliseconds(times.responseTime, "responseTime") ?? Date.now();
  const requestTime = toEpochMilliseconds(times.requestTime, "requestTime") ?? responseTime;
  return { responseTime, requestTime };
}
