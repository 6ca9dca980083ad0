// Slips that people make with ranges. The expected values follow RFC 9110 section 14.
import { describe } from "@std/testing/bdd";
import { AcceptRanges, ContentRange, Range } from "../../../../mod.ts";
import { itSays, itThrows, itWrites, itWritesLoosely } from "../../../support/tables.ts";

describe("Range", () => {
  itSays(Range, [
    ["bytes=0-1, 9-5", "error", 'with the start first (in "9-5")'],
    ["bytes=0-1, 1k-", "error", '(in "1k-")'],
  ]);
  itWrites(Range, [["bytes=0-1,,4-5,", "bytes=0-1, 4-5"]]);
  itWritesLoosely(Range, [[{ Unit: "items", RANGES: [{ Start: 1, END: 2 }] }, "items=1-2"]]);
  itThrows(Range.format, [
    [{ start: 0, end: 9 }, "as in { ranges: ["],
    [{ ranges: { start: 0 } }, "an array for ranges"],
    [{ ranges: [{ start: -500 }] }, "give { suffix }"],
  ]);
});

describe("Content-Range", () => {
  itSays(ContentRange, [["bytes 0-100/100", "error", "end is inclusive"]]);
  itWritesLoosely(ContentRange, [[{ Start: 0, END: 9, Size: 10 }, "bytes 0-9/10"]]);
  itThrows(ContentRange.format, [[{ start: 0, end: 10, size: 10 }, "end is inclusive"]]);
});

describe("Accept-Ranges", () => {
  itSays(AcceptRanges, [
    ["byte", "warning", "write bytes"],
    ["true", "warning", "write bytes"],
    ["none, bytes", "warning", "keep one"],
  ]);
});
