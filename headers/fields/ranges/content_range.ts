import { compact, type Loose } from "../../../internal/data.ts";
import { expectObject } from "../../../internal/expect.ts";
import { type Report, throwHeaderError } from "../../../internal/errors.ts";
import { reportInvalid, reportRepaired } from "../../../internal/report.ts";
import { normalizeKeys } from "../../../internal/keys.ts";
import { formatInteger } from "../../../encoding/text/numbers.ts";
import { formatToken, isToken } from "../../../encoding/text/quoting.ts";
import { createField, type Field } from "../../core/field.ts";
import { parseSingle } from "../../core/grammars/single.ts";

/** The position of a part within the complete content. A 416 response has only `size`. */
export interface RangePart {
  /** The unit, in lowercase. */
  readonly unit: string;
  /** The first position. */
  readonly start?: number;
  /** The last position, inclusive. */
  readonly end?: number;
  /** The size of the complete content, if it is known. */
  readonly size?: number;
}

/** A {@linkcode RangePart} to write. The unit is `"bytes"` by default. */
export type RangePartInit = Loose<RangePart, keyof RangePart>;

const RULE = "start <= end < size, or a size alone";

function isConsistent({ start, end, size }: RangePartInit): boolean {
  if (![start, end, size].every((count = 0) => Number.isSafeInteger(count))) return false;
  if (start === undefined) return end === undefined && size !== undefined;
  return start <= end! && end! < (size ?? Infinity);
}

/** Describes a valid part. The most common mistake is to pass the size as the end. */
function ruleFor({ end, size }: RangePartInit): string {
  return end !== undefined && end === size ? `${RULE} (end is inclusive, so subtract 1)` : RULE;
}

function formatPart(init: RangePartInit): string {
  const part = normalizeKeys(init, ["unit", "start", "end", "size"]);
  // A Map also has a `size`, so it would pass the next check.
  expectObject(init);
  if (!isConsistent(part)) throwHeaderError(`The range needs whole numbers with ${ruleFor(part)}.`);
  const { unit = "bytes", start, end, size } = part;
  const span = start === undefined ? "*" : `${formatInteger(start, "start")}-${end}`;
  const whole = size === undefined ? "*" : formatInteger(size, "size");
  return `${formatToken(unit, "the unit")} ${span}/${whole}`;
}

function parsePart(text: string, report?: Report): RangePart | undefined {
  const [, unit = "", gap, ...counts] =
    /^([^ =]+)( +|=)(?:(\d+)-(\d+)|\*)\/(?:(\d+)|\*)$/.exec(text) ?? [];
  if (!isToken(unit)) return reportInvalid(report, "a range like bytes 0-499/1234");
  if (gap !== " ") reportRepaired(report, "one space after the unit");
  const [start, end, size] = counts.map((digits) => digits ? Number(digits) : undefined);
  const part = compact({ unit: unit.toLowerCase(), start, end, size });
  return isConsistent(part) ? part : reportInvalid(report, ruleFor(part));
}

/**
 * The part of the content that a 206 response contains.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-14.4
 *
 * @example
 * ```ts
 * import { ContentRange } from "@fieldwork/headers/ranges";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ContentRange.format({ start: 42, end: 1233, size: 1234 }), "bytes 42-1233/1234");
 * assertEquals(ContentRange.parse("bytes 0-9/*"), { unit: "bytes", start: 0, end: 9 });
 * ```
 */
export const ContentRange: Field<"Content-Range", RangePart, RangePartInit> =
  /* @__PURE__ */ createField<"Content-Range", RangePart, RangePartInit>({
    name: "Content-Range",
    direction: "both",
    group: "content",
  }, {
    parse: (text, report) => parseSingle(text, parsePart, report),
    format: formatPart,
  });
