import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

export const RANGES: readonly FieldSamples[] = [
  // RFC 9110
  samplesOf(field.AcceptRanges, ["bytes", ["bytes"]], ["none", ["none"]]),
  samplesOf(
    field.Range,
    ["bytes=0-0,-1", { unit: "bytes", ranges: [{ start: 0, end: 0 }, { suffix: 1 }] }],
    ["bytes=9500-", { unit: "bytes", ranges: [{ start: 9500 }] }],
  ),
  samplesOf(
    field.ContentRange,
    ["bytes 42-1233/1234", { unit: "bytes", start: 42, end: 1233, size: 1234 }],
    ["bytes 42-1233/*", { unit: "bytes", start: 42, end: 1233 }],
    ["bytes */1234", { unit: "bytes", size: 1234 }],
  ),
];
