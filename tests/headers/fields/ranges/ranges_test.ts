import { describe } from "@std/testing/bdd";
import { AcceptRanges, ContentRange, Range } from "../../../../mod.ts";
import { itReads, itRefuses, itWrites } from "../../../support/tables.ts";

const unit = "bytes";

describe("Range", () => {
  itReads(Range, [
    // RFC 9110 section 14.1.2
    ["bytes=0-499", { unit, ranges: [{ start: 0, end: 499 }] }],
    ["bytes=-500", { unit, ranges: [{ suffix: 500 }] }],
    ["bytes=9500-", { unit, ranges: [{ start: 9500 }] }],
    ["bytes=0-0,-1", { unit, ranges: [{ start: 0, end: 0 }, { suffix: 1 }] }],
    ["bytes= 0-999, 4500-5499, -1000", {
      unit,
      ranges: [{ start: 0, end: 999 }, { start: 4500, end: 5499 }, { suffix: 1000 }],
    }],
    ["bytes=500-700,601-999", {
      unit,
      ranges: [{ start: 500, end: 700 }, { start: 601, end: 999 }],
    }],
    ["Items=-0,", { unit: "items", ranges: [{ suffix: 0 }] }],
    [`bytes=0-${"9".repeat(400)}`, { unit, ranges: [{ start: 0, end: Number.MAX_SAFE_INTEGER }] }],
    ["bytes =1-", { unit, ranges: [{ start: 1 }] }, "warning"],
    ["bytes=9-0, -, 5, 1-2-3, 1.5-2, 1-", { unit, ranges: [{ start: 1 }] }, "error"],
    ["bytes=", undefined],
    ["bytes 0-1", undefined],
    ["=0-1", undefined],
  ]);
  itWrites(Range, [
    [{ ranges: [{ start: 0, end: 0 }, { start: 0 }, { suffix: 1 }] }, "bytes=0-0, 0-, -1"],
    [{ unit: "items", ranges: [{ start: 1, end: 2 }] }, "items=1-2"],
  ]);
  const specs = [{}, { start: -1 }, { start: 2, end: 1 }, { end: 1 }, { start: 0, end: NaN }, {
    start: 0,
    suffix: 1,
  }, { suffix: 0.5 }];
  itRefuses(Range, [
    { ranges: [] },
    { unit: "a=", ranges: [{ start: 0 }] },
    ...specs.map((spec) => ({ ranges: [spec] })),
  ]);
});

describe("Content-Range", () => {
  itReads(ContentRange, [
    // RFC 9110 section 14.4
    ["bytes 42-1233/1234", { unit, start: 42, end: 1233, size: 1234 }],
    ["bytes 42-1233/*", { unit, start: 42, end: 1233 }],
    ["bytes */1234", { unit, size: 1234 }],
    ["bytes 0-499/1234", { unit, start: 0, end: 499, size: 1234 }],
    ["bytes 500-999/1234", { unit, start: 500, end: 999, size: 1234 }],
    ["bytes 500-1233/1234", { unit, start: 500, end: 1233, size: 1234 }],
    ["bytes 734-1233/1234", { unit, start: 734, end: 1233, size: 1234 }],
    ["Items */0", { unit: "items", size: 0 }],
    ["bytes=0-0/1", { unit, start: 0, end: 0, size: 1 }, "warning"],
    ["bytes */1, bytes */1", { unit, size: 1 }, "warning"],
    ["bytes */1, bytes */2", undefined],
    ["bytes 2-1/9", undefined],
    ["bytes 0-9/9", undefined],
    ["bytes */*", undefined],
    ["bytes 0-9", undefined],
    ["bytes 0-9/9007199254740993", undefined],
    ["0-9/10", undefined],
  ]);
  itWrites(ContentRange, [
    [{ start: 0, end: 0, size: 1 }, "bytes 0-0/1"],
    [{ start: 0, end: 9, size: undefined }, "bytes 0-9/*"],
    [{ size: 0 }, "bytes */0"],
  ]);
  itRefuses(ContentRange, [
    {},
    { start: 0 },
    { end: 1, size: 2 },
    { start: -1, end: 1 },
    { start: 0, end: -1, size: 0 },
    { start: 0, end: 9, size: 9 },
    { start: 0, end: 0.5 },
    { start: 0, end: null },
    { size: -1 },
    { unit: "a b", size: 1 },
  ]);
});

describe("Accept-Ranges", () => {
  itReads(AcceptRanges, [["bytes", ["bytes"]], ["none", ["none"]], ["Bytes, items", [
    "bytes",
    "items",
  ]], ["", undefined]]);
});
