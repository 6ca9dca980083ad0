import { numberAt } from "../text/scanner.ts";
import { matchesAt } from "../text/words.ts";

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

/** The month, from 0, whose name starts at `at`; -1 if none does. */
export function monthAt(text: string, at: number): number {
  return MONTHS.findIndex((month) => matchesAt(text, at, month, month.length));
}

/** The 146,097 days after which the calendar repeats, in milliseconds. */
const FOUR_CENTURIES = 12_622_780_800_000;

/** The moment of a UTC date (`month` from 0) and time, or `undefined` if the calendar has none. */
export function utcDate(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
): Date | undefined {
  if (month < 0 || month > 11 || day < 1 || hour > 23 || minute > 59 || second > 59) {
    return undefined;
  }
  // `Date.UTC` takes a year below 100 for 19xx; the calendar repeats every 400 years.
  const date = new Date(Date.UTC(year + 400, month, day, hour, minute, second) - FOUR_CENTURIES);
  return day <= 28 || date.getUTCDate() === day ? date : undefined;
}

/** The latest year up to `latest` that ends in two digits. */
export function fullYear(digits: number, latest: number): number {
  return latest - (latest - digits) % 100;
}

/**
 * The moment in text that is known to be laid out as `Sun, 06 Nov 1994 08:49:37 GMT`. The day's name
 * may be longer, and the year may have two digits, which stand for `latestYear` at the latest.
 */
export function fixedDate(text: string, latestYear = 0): Date | undefined {
  const pair = (at: number): number => numberAt(text, at, at + 2);
  const day = text.indexOf(" ") + 1;
  const time = text.length - "08:49:37 GMT".length;
  const year = numberAt(text, day + "06 Nov ".length, time - 1);
  const isShortYear = time - day < "06 Nov 1994 ".length;
  const second = pair(time + 6);
  return utcDate(
    isShortYear ? fullYear(year, latestYear) : year,
    monthAt(text, day + 3),
    pair(day),
    pair(time),
    pair(time + 3),
    // A leap second is valid, but a `Date` has none.
    second === 60 ? 59 : second,
  );
}
