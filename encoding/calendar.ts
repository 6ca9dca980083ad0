import { numberAt } from "./scanner.ts";

/** The month, from 0, whose name starts at `at`; -1 if none does. */
export function monthAt(text: string, at: number): number {
  const name = text.slice(at, at + 3).toLowerCase();
  const found = name.length === 3 ? "janfebmaraprmayjunjulaugsepoctnovdec".indexOf(name) : -1;
  return found % 3 ? -1 : found / 3;
}

const FOUR_CENTURIES = 146_097 * 86_400_000;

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

/** The moment in text that is known to be laid out as `Sun, 06 Nov 1994 08:49:37`. */
export function fixedDate(text: string): Date | undefined {
  const pair = (at: number): number => numberAt(text, at, at + 2);
  // A leap second is valid, but a `Date` has none.
  const second = pair(23) === 60 ? 59 : pair(23);
  return utcDate(numberAt(text, 12, 16), monthAt(text, 8), pair(5), pair(17), pair(20), second);
}
