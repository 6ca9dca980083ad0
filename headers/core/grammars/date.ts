import { freeze } from "../../../internal/data.ts";
import { checkOptions, type OptionRules } from "../../../internal/options.ts";
import type { Report } from "../../../internal/errors.ts";
import { reportInvalid, reportRepaired } from "../../../internal/report.ts";
import {
  type DateInit,
  formatHttpDate,
  parseHttpDate,
  parseIsoDate,
  parseLooseDate,
} from "../../../encoding/dates/dates.ts";
import type { MemberEnd } from "../../../encoding/text/list.ts";
import { find } from "../../../encoding/text/scanner.ts";
import { checkFacts, type FieldFacts } from "../facts.ts";
import { type Codec, createField, type Field } from "../field.ts";
import { parseSingle } from "./single.ts";

const EXPECTED = 'a date like "Sun, 06 Nov 1994 08:49:37 GMT"';

/** Parses an HTTP date. It warns of the two obsolete formats, and of a wrong weekday. */
export function parseStrictDate(text: string, report?: Report): Date | undefined {
  const date = parseHttpDate(text);
  if (!date) return reportInvalid(report, EXPECTED);
  const canonical = report ? date.toUTCString() : text;
  if (canonical !== text) {
    reportRepaired(
      report,
      canonical.slice(3) === text.slice(3) ? `the weekday ${canonical.slice(0, 3)}` : EXPECTED,
    );
  }
  return freeze(date);
}

/** Parses an HTTP date, or a nonstandard date that browsers accept. */
export function parseLenientDate(text: string, report?: Report): Date | undefined {
  const date = parseHttpDate(text) ? undefined : parseLooseDate(text);
  if (!date) return parseStrictDate(text, report);
  reportRepaired(report, EXPECTED);
  return freeze(date);
}

/**
 * Ends a date at the first comma after its time, since the date itself has one after the weekday.
 */
export const endAfterDate: MemberEnd = (text, at) => find(text, find(text, at, ":"), ",");

/**
 * Whether the text is an ISO 8601 date, which setters accept although it is invalid in a header.
 */
export function isIsoDate(text: string): boolean {
  return parseIsoDate(text) !== undefined;
}

/** Options of {@linkcode dateField}. */
export interface DateFieldOptions {
  /** Accept only a single HTTP date, and not the nonstandard dates that browsers accept. */
  readonly strict?: boolean;
}

const OPTIONS: OptionRules<DateFieldOptions> = { names: ["strict"], ignoreUnrelated: true };

/**
 * Defines a header whose value is an HTTP date.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-5.6.7
 *
 * @example
 * ```ts
 * import { dateField } from "@fieldwork/headers/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(dateField("X-Built").format("2024-01-01T00:00:00Z"), "Mon, 01 Jan 2024 00:00:00 GMT");
 * ```
 */
export function dateField<const Name extends string>(
  name: Name | FieldFacts<Name>,
  options?: DateFieldOptions,
): Field<Name, Date, DateInit> {
  const facts = checkFacts(name);
  const { strict } = checkOptions(options, OPTIONS);
  return createField(facts, dateCodec(strict ? parseStrictDate : parseRepeatableDate));
}

/** Creates the codec of a date header from one of the parsers in this file. */
export function dateCodec(parse: Codec<Date>["parse"]): Codec<Date, DateInit> {
  return { parse, format: formatHttpDate, isValue: isIsoDate };
}

/** Parses a date header that may have been sent more than once. */
export function parseRepeatableDate(text: string, report?: Report): Date | undefined {
  return parseSingle(text, parseLenientDate, report, true, endAfterDate);
}
