// Floods the paths that it is given, in a process that has read nothing yet; see `bench/memo.ts`.
import { extraFields, fields } from "../../mod.ts";
import { line } from "../markdown.ts";
import { type Flood, negotiatorFloods, textFloods } from "./floods.ts";
import { retainedBytes } from "./heap.ts";
import { NEGOTIATORS } from "./paths.ts";

const MAX_BYTES = 1_000_000;

const paths = new Map(Deno.args.map((name): [string, Flood[]] => {
  const field = [...fields, ...extraFields].find((each) => each.name === name);
  const negotiator = NEGOTIATORS.find((each) => each.name === name);
  return [name, field ? textFloods(field.parse) : negotiatorFloods(negotiator!)];
}));

let serial = 0;
// Start-up garbage takes several collections to go, and would hide as much that is retained.
const baseline = Math.min(...Array.from({ length: 12 }, retainedBytes));

/** A full memo empties itself, so the peak counts, and not what is left at the end. */
function peakOf(flood: Flood, samples: number): number {
  let peak = 0;
  for (let sent = 1; sent <= flood.count; sent++) {
    flood.send(serial++);
    if (sent * samples % flood.count >= samples) continue;
    // The engine's tables of names and shapes let go of garbage one collection late.
    if (retainedBytes() - baseline > peak) peak = Math.max(peak, retainedBytes() - baseline);
  }
  return peak;
}

for (const [name, floods] of paths) {
  const first = serial;
  // A few samples of each flood find the costliest, which are then sampled closely.
  const [worst] = floods
    .map((flood) => ({ flood, peak: peakOf(flood, 3) }))
    .sort((a, b) => b.peak - a.peak)
    .slice(0, 3)
    .map(({ flood, peak }) => ({ flood, peak: Math.max(peak, peakOf(flood, 40)) }))
    .sort((a, b) => b.peak - a.peak);
  const { flood, peak } = worst!;
  const values = (serial - first).toLocaleString("en");
  const verdict = peak < MAX_BYTES ? "met" : "**missed**";
  console.log(line(name, values, (peak / 1000).toFixed(0), flood.name, verdict));
  if (peak >= MAX_BYTES) Deno.exitCode = 1;
}
