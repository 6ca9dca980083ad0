import type { Report } from "../../../encoding/base/problem.ts";
import { repair } from "../../../encoding/base/report.ts";
import { type DateInit, formatHttpDate, toDate } from "../../../encoding/dates/dates.ts";
import {
  formatInteger,
  isDigits,
  parseDecimal,
  parseSeconds,
} from "../../../encoding/text/numbers.ts";
import { createField, type Field } from "../../core/field.ts";
import { afterTime, isIsoDate, parseLenientDate } from "../../core/kinds/date.ts";
import { parseSingle } from "../../core/kinds/single.ts";
import type { FieldSource } from "../../core/source.ts";

/**
 * How long to wait before asking again: seconds, or a date. A number to write is always seconds.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-10.2.3
 *
 * @example
 * ```ts
 * import { RetryAfter } from "@fieldwork/headers";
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
    parse: (text, report) =>
      /^[\d.,\t ]*$/.test(text)
        ? parseSingle(text, parseDelay, report, true)
        : parseSingle(text, parseLenientDate, report, true, afterTime),
    format: (init) =>
      typeof init === "number"
        ? formatInteger(init, "the number of seconds")
        : formatHttpDate(init),
    isValue: isIsoDate,
  });

function parseDelay(text: string, report?: Report): number | undefined {
  const seconds = isDigits(text) ? undefined : parseDecimal(text);
  if (seconds === undefined) return parseSeconds(text, report);
  repair(report, "a whole number of seconds");
  // Up, since a retry that comes early is refused again.
  return Math.ceil(seconds);
}

/**
 * The milliseconds to wait by Retry-After, never below 0.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-10.2.3
 *
 * @example
 * ```ts
 * import { retryDelay } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(retryDelay(new Headers({ "retry-after": "2" })), 2000);
 * ```
 */
export function retryDelay(from: FieldSource, now: DateInit = new Date()): number | undefined {
  const after = RetryAfter.get(from);
  if (typeof after === "number") return after * 1000;
  return after && Math.max(0, after.getTime() - toDate(now).getTime());
}
