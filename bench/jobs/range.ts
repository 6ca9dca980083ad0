import { resolveRange } from "../../mod.ts";
import { rangeParser } from "../peers/mod.ts";
import { type Job, linesOf, OneField, side, wrapped } from "../speed/job.ts";
import { pick } from "../values.ts";

const SIZE = 1_000_000_000;
const TARGET = { size: SIZE };

export const rangeJob: Job = {
  name: "resolveRange",
  group: "writing and deciding",
  isVaried: true,
  unique: (serial) => {
    const n = serial % SIZE;
    const [open, closed] = [`${n}-`, `${n}-${n + 65_535}`];
    return `bytes=${pick(n, [open, open, open, closed, closed, closed, `-${n}`, `0-0,${n + 2}-`])}`;
  },
  recorded: linesOf("range"),
  ours: wrapped(
    "ours",
    (text) => new OneField("Range", "range", text),
    (from) => resolveRange(from, TARGET),
    (decision) => decision.status === 206 ? decision.ranges : decision.status,
  ),
  // Without its `combineRanges`, although we always merge overlaps.
  peers: [
    side(
      "range-parser",
      (text) => rangeParser.parse(SIZE, text),
      ({ ranges }) => ranges.length ? ranges : 416,
    ),
  ],
};
