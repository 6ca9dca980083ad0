// The options of the caching jobs.

import { optionsOf } from "../../../encoding/base/expect.ts";
import { HeaderError, refuse } from "../../../encoding/base/problem.ts";
import { type DateInit, toDate } from "../../../encoding/dates/dates.ts";
import { respell } from "../../../encoding/text/keys.ts";
import { nearestWord } from "../../../encoding/text/spelling.ts";
import type { Timing } from "./lifetime.ts";

/** When a request was sent and answered, for the age of the response. */
export interface CacheTimes {
  /** When the request was sent; `responseTime` by default. */
  readonly requestTime?: DateInit | undefined;
  /** When the response arrived; the present by default. */
  readonly responseTime?: DateInit | undefined;
}

/** Some options, none of which is a misspelling of one of the `keys`. Other keys are passed over. */
export function spelledOptions<Options extends object>(
  options: Options | undefined,
  keys: readonly string[],
): Partial<Options> {
  const given = respell(optionsOf(options), keys);
  for (const key in given) {
    const meant = keys.includes(key) ? undefined : nearestWord(key, keys);
    if (meant) refuse(`${key} is not an option; write ${meant}`);
  }
  return given;
}

/** The epoch milliseconds of an option that may be left out; `what` names it in the error. */
export function timeOf(time: DateInit | undefined, what: string): number | undefined {
  try {
    return time === undefined ? undefined : toDate(time).getTime();
  } catch (error) {
    if (!(error instanceof HeaderError)) throw error;
    return refuse(`${what}: ${error.message}`);
  }
}

/** The times of an exchange, with their defaults. */
export function timingOf(times: CacheTimes): Timing {
  const responseTime = timeOf(times.responseTime, "responseTime") ?? Date.now();
  return { responseTime, requestTime: timeOf(times.requestTime, "requestTime") ?? responseTime };
}
