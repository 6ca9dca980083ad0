import { MONTHS, utcDate } from "./calendar.ts";
import { characterTable, COLON, DIGIT, numberAt, peek, skip } from "./scanner.ts";

const DELIMITER = 1;
const DATE_CLASSES = /* @__PURE__ */ characterTable([/[\t -/;-@[-`{-~]/]);

/** Cookies cannot expire before this year. */
export const FIRST_COOKIE_YEAR = 1601;

/**
 * Reads the date in a cookie's Expires as browsers do: the parts in any order, and always as UTC.
 * @see https://www.rfc-editor.org/rfc/rfc6265#section-5.1.1
 *
 * @example
 * ```ts
 * import { parseCookieDate } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(parseCookieDate("Thu, 01-Jan-60 12:00:00 GMT"), new Date("2060-01-01T12:00:00Z"));
 * ```
 */
export function parseCookieDate(text: string): Date | undefined {
  let year = -1, month = -1, day = -1, hour = -1, minute = -1, second = -1;

  for (let at = 0; (at = skip(text, at, DELIMITER, DATE_CLASSES)) < text.length;) {
    const end = skip(text, at, DIGIT);
    const digits = end - at;
    const minuteEnd = hour < 0 && digits && digits <= 2 ? timePartEnd(text, end) : 0;
    const secondEnd = minuteEnd && timePartEnd(text, minuteEnd);
    if (secondEnd) {
      hour = numberAt(text, at, end);
      minute = numberAt(text, end + 1, minuteEnd);
      second = numberAt(text, minuteEnd + 1, secondEnd);
    } else if (!digits) {
      if (month < 0) month = MONTHS.indexOf(text.slice(at, at + 3).toLowerCase());
    } else if (day < 0 && digits <= 2) day = numberAt(text, at, end);
    else if (year < 0 && digits >= 2 && digits <= 4) year = numberAt(text, at, end);

    at = secondEnd || end;
    while (at < text.length && !DATE_CLASSES[text.charCodeAt(at)]) at++;
  }

  if (year >= 0 && year < 100) year += year < 70 ? 2000 : 1900;
  if (year < FIRST_COOKIE_YEAR || hour < 0) return undefined;
  return utcDate(year, month, day, hour, minute, second);
}

/** The end of a colon and one or two digits at `at`, or 0 if that is not what stands there. */
function timePartEnd(text: string, at: number): number {
  if (peek(text, at) !== COLON) return 0;
  const end = skip(text, at + 1, DIGIT);
  return end > at + 1 && end <= at + 3 ? end : 0;
}
