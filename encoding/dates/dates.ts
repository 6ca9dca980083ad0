import { throwHeaderError, throwInvalidValue } from "../../internal/errors.ts";
import { fixedDate, monthAt, utcDate } from "./calendar.ts";
import { parseCookieDate } from "./cookie_date.ts";

/**
 * A point in time: a `Date`, an HTTP date, an ISO 8601 string (UTC if it has no zone), epoch
 * milliseconds, `{ epochSeconds }`, or an object with `epochMilliseconds`, such as a Temporal
 * instant.
 */
export type DateInit =
  | Date
  | string
  | number
  | { readonly epochSeconds: number }
  | { readonly epochMilliseconds: number };

const MINUTE = 60_000;
const START_OF_YEAR_0 = -62_167_219_200_000;
const START_OF_YEAR_10000 = 253_402_300_800_000;

/** A smaller timestamp would be before March 1973, so it is far more likely to be in seconds. */
export const MIN_PLAUSIBLE_EPOCH_MS = 1e11;

const IMF_FIXDATE = /^(?:mon|tue|wed|thu|fri|sat|sun), \d\d [a-z]{3} \d{4} \d\d:\d\d:\d\d GMT$/i;
const RFC_850 =
  /^(?:mon|tues|wednes|thurs|fri|satur|sun)day, \d\d-[a-z]{3}-\d\d \d\d:\d\d:\d\d GMT$/i;
const ASCTIME = /^(?:mon|tue|wed|thu|fri|sat|sun) (...) (.\d) (.{8}) (\d{4})$/i;
const ISO_8601 =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?:Z|([+-]\d\d(?::?\d\d)?))?)?$/i;

/**
 * Parses any of the three HTTP date formats, ignoring case. Returns `undefined` for anything else.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-5.6.7
 *
 * @example
 * ```ts
 * import { parseHttpDate } from "@fieldwork/headers/encoding";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(parseHttpDate("Sun Nov  6 08:49:37 1994"), new Date("1994-11-06T08:49:37Z"));
 * ```
 */
export function parseHttpDate(text: string): Date | undefined {
  if (typeof text !== "string") return undefined;
  if (IMF_FIXDATE.test(text)) return fixedDate(text);
  // The two-digit year of this format is at most 50 years in the future.
  if (RFC_850.test(text)) return fixedDate(text, new Date().getUTCFullYear() + 50);
  const match = ASCTIME.exec(text);
  if (!match) return undefined;
  return parseHttpDate(
    `Mon, ${match[2]!.replace(" ", "0")} ${match[1]} ${match[4]} ${match[3]} GMT`,
  );
}

/**
 * Matches a UTC offset. It follows the time, a space or a zone, whereas `-1994` follows a month.
 */
const OFFSET = /(?<=:\d\d?| |gmt|utc?)[+-][\d:]+/i;

/** The time zones that RFC 5322 names, other than UTC. */
const AMERICAN_ZONES: Readonly<Record<string, string>> = {
  EST: "-05",
  EDT: "-04",
  CST: "-06",
  CDT: "-05",
  MST: "-07",
  MDT: "-06",
  PST: "-08",
  PDT: "-07",
};

/** Parses the nonstandard dates that browsers accept, unless the time zone is ambiguous. */
export function parseLooseDate(text: string): Date | undefined {
  // The cookie date algorithm skips unknown zones, and would mistake an offset for the year.
  const date = parseCookieDate(text.replace(OFFSET, " "));
  const offset = OFFSET.exec(text)?.[0];
  const zones = (text.match(/[a-z]+/gi) ?? []).filter((word) => {
    const start = word.slice(0, 3).toLowerCase();
    return monthAt(word, 0) < 0 && !/^(?:mon|tue|wed|thu|fri|sat|sun|gmt|utc?|z)$/.test(start);
  });
  const american = !offset && /^[ECMP][SD]T$/.exec(zones.join())?.[0];
  if (american) {
    return ifSerializable(inZone(date, AMERICAN_ZONES[american]));
  }
  return zones.length ? undefined : ifSerializable(inZone(date, offset));
}

/** Reinterprets the UTC time of `date` as a local time at `offset`, such as `+09:00`. */
function inZone(date: Date | undefined, offset = "+0"): Date | undefined {
  const [, sign, hours = "0", minutes = "0"] = /^([+-])(\d\d?)(?::?(\d\d))?$/.exec(offset) ?? [];
  if (!date || !sign || Number(hours) > 23 || Number(minutes) > 59) return undefined;
  const ahead = (Number(hours) * 60 + Number(minutes)) * MINUTE;
  return new Date(date.getTime() + (sign === "-" ? ahead : -ahead));
}

function ifSerializable(date: Date | undefined): Date | undefined {
  return date && hasFourDigitYear(date) ? date : undefined;
}

/** Parses an ISO 8601 date, with millisecond precision. */
export function parseIsoDate(text: string): Date | undefined {
  const match = ISO_8601.exec(text);
  if (!match) return undefined;
  const part = (index: number): number => Number(match[index] ?? 0);
  const [fraction = "", offset] = match.slice(7);
  const date = utcDate(part(1), part(2) - 1, part(3), part(4), part(5), part(6));
  date?.setUTCMilliseconds(Number(fraction.padEnd(3, "0").slice(0, 3)));
  return inZone(date, offset);
}

/** Whether a date's year fits in four digits, as every header format requires. */
export function hasFourDigitYear(date: Date): boolean {
  return isInFourDigitYear(date.getTime());
}

function isInFourDigitYear(timestamp: number): boolean {
  return timestamp >= START_OF_YEAR_0 && timestamp < START_OF_YEAR_10000;
}

/** Converts any {@linkcode DateInit} to a `Date`. Throws `HeaderError` if it is invalid. */
export function toDate(init: DateInit): Date {
  return new Date(toTimestamp(init));
}

/** Like {@linkcode toDate}, but returns epoch milliseconds. Creating a `Date` is slow on V8. */
export function toTimestamp(init: DateInit): number {
  if (typeof init === "number" && init > 0 && init < MIN_PLAUSIBLE_EPOCH_MS) {
    throwHeaderError(
      "The timestamp looks like seconds, but milliseconds were expected. Pass { epochSeconds } instead.",
    );
  }
  const timestamp = Math.trunc(millisecondsOf(init));
  return isInFourDigitYear(timestamp) ? timestamp : throwInvalidValue(
    init,
    "Expected a date in the years 0 to 9999: a Date, an HTTP date or ISO 8601 text",
  );
}

function millisecondsOf(init: unknown): number {
  if (typeof init === "number") return init;
  if (typeof init === "string") return millisecondsOf(parseHttpDate(init) ?? parseIsoDate(init));
  const moment: { getTime?(): number; epochSeconds?: number; epochMilliseconds?: number } = init ??
    {};
  if (typeof moment.getTime === "function") return moment.getTime();
  const { epochMilliseconds, epochSeconds } = moment;
  if (typeof epochMilliseconds === "number") return epochMilliseconds;
  return typeof epochSeconds === "number" ? epochSeconds * 1000 : NaN;
}

/**
 * Serializes an HTTP date. Throws `HeaderError` for an invalid date, and for a number between 0 and
 * 1e11, which is probably in seconds rather than milliseconds.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-5.6.7
 *
 * @example
 * ```ts
 * import { formatHttpDate } from "@fieldwork/headers/encoding";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(formatHttpDate({ epochSeconds: 784111777 }), "Sun, 06 Nov 1994 08:49:37 GMT");
 * ```
 */
export function formatHttpDate(date: DateInit): string {
  return toDate(date).toUTCString();
}
