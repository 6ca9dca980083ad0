export const MONTHS: readonly string[] = [
  "jan",
  "feb",
  "mar",
  "apr",
  "may",
  "jun",
  "jul",
  "aug",
  "sep",
  "oct",
  "nov",
  "dec",
];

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
