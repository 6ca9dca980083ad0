import type { Report } from "../../../internal/errors.ts";
import {
  reportInvalid,
  reportInvalidBecause,
  reportRepaired,
  warn,
} from "../../../internal/report.ts";
import { type DateInit, formatHttpDate, toTimestamp } from "../../../encoding/dates/dates.ts";
import { isDigits, parseDecimal, parseSeconds } from "../../../encoding/text/numbers.ts";
import { createField, type Field, parseHeaderText } from "../../core/field.ts";
import { isIsoDate, parseRepeatableDate } from "../../core/grammars/date.ts";
import { parseSingle } from "../../core/grammars/single.ts";
import { type FieldSource, headersOf, type HeadersReader } from "../../core/source.ts";
import { parseDuration } from "./duration.ts";
import { formatDelay, millisecondsUntil, MIN_EPOCH_SECONDS, roundDelay } from "./delay.ts";

/**
 * How long to wait before retrying, as seconds or a date. When writing, a number always means
 * seconds: a fraction is rounded up, and a negative number becomes 0.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-10.2.3
 *
 * @example
 * ```ts
 * import { RetryAfter } from "@fieldwork/headers/throttling";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(RetryAfter.parse("120"), 120);
 * assertEquals(RetryAfter.format(new Date("1999-12-31T23:59:59Z")), "Fri, 31 Dec 1999 23:59:59 GMT");
 * ```
 */
export const RetryAfter: Field<"Retry-After", number | Date, DateInit> =
  /* @__PURE__ */ createField<"Retry-After", number | Date, DateInit>({
    name: "Retry-After",
    direction: "response",
    group: "response",
  }, {
    parse: parseRetryAfter,
    format: (init) =>
      typeof init === "number" ? formatDelay(init, "the number of seconds") : formatHttpDate(init),
    isValue: isIsoDate,
  });

function parseRetryAfter(text: string, report?: Report): number | Date | undefined {
  if (/^[\d.,\t ]*$/.test(text)) return parseSingle(text, parseDelay, report, true);
  return report && !parseRepeatableDate(text)
    ? reportInvalidDelay(text, report)
    : parseRepeatableDate(text, report);
}

function parseDelay(text: string, report?: Report): number | undefined {
  const fraction = isDigits(text) ? undefined : parseDecimal(text);
  if (fraction !== undefined) reportRepaired(report, "a whole number of seconds");
  const seconds = fraction === undefined ? parseSeconds(text, report) : roundDelay(fraction);
  // `parseSeconds` has already reported a number that is too large to be exact.
  const isCapped = isDigits(text) && seconds !== Number(text);
  if (seconds !== undefined && seconds >= MIN_EPOCH_SECONDS && !isCapped) {
    warn(
      report,
      "looks like an epoch time (a Unix timestamp). Send the seconds from now, or a date.",
    );
  }
  return seconds;
}

/** Reports text that is neither a number nor a date, with a specific fix if it has a unit. */
function reportInvalidDelay(text: string, report: Report): undefined {
  if (!/^[\d.]+ ?[a-z]+(?:[\d.]+[a-z]+)*$/i.test(text)) {
    return reportInvalid(
      report,
      'a date like "Sun, 06 Nov 1994 08:49:37 GMT", or a whole number of seconds',
    );
  }
  const seconds = parseDuration(text);
  const example = seconds === undefined ? "" : `: ${roundDelay(seconds)}`;
  return reportInvalidBecause(report, `has a unit. Write the number of seconds alone${example}.`);
}

/** The headers in which OpenAI and Azure send a delay in milliseconds. */
const MILLISECOND_HEADERS = ["retry-after-ms", "x-ms-retry-after-ms"];

/**
 * Returns the milliseconds to wait before retrying, never below 0, or `undefined` if the response
 * does not say.
 *
 * It uses the first valid header of Retry-After, `retry-after-ms` and `x-ms-retry-after-ms`. Some
 * servers send a Unix timestamp in Retry-After, so a number from 1e9 up is treated as one.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-10.2.3
 *
 * @example
 * ```ts
 * import { retryDelay } from "@fieldwork/headers/throttling";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(retryDelay(new Headers({ "retry-after": "2" })), 2000);
 * assertEquals(retryDelay(new Headers({ "retry-after-ms": "250" })), 250);
 * ```
 */
export function retryDelay(from: FieldSource, now: DateInit = new Date()): number | undefined {
  const headers = headersOf(from, RetryAfter.name);
  const after = RetryAfter.get(headers);
  if (after === undefined) return vendorDelay(headers);
  // A plain delay does not depend on `now`, which may be an array index when called through `map`.
  if (typeof after === "number" && after < MIN_EPOCH_SECONDS) return after * 1000;
  return millisecondsUntil(after, toTimestamp(now));
}

function vendorDelay(headers: HeadersReader): number | undefined {
  for (const name of MILLISECOND_HEADERS) {
    const milliseconds = parseHeaderText(headers.get(name), parseMilliseconds);
    if (milliseconds !== undefined) return Math.ceil(milliseconds);
  }
  return undefined;
}

function parseMilliseconds(text: string): number | undefined {
  return parseSingle(text, parseDecimal, undefined, true);
}
