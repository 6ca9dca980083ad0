import { offTheWire } from "../values.ts";
import type { Side } from "./job.ts";

type Loop = (run: Side["run"], inputs: unknown[], results: unknown[]) => void;

/** The share of the time in which rounds only warm the compiler up. */
const WARM_UP = 0.3;
const MIN_ROUNDS = 7;

/** Results are stored where they outlive the loop, so that no work can be optimised away. */
const results: unknown[] = Array.from({ length: 64 });
const loops = new Map<Side, Loop>();

/**
 * Each side gets a loop of its own, since a shared call site would be megamorphic. The number makes
 * the source differ, or the engine would share the code after all.
 */
function loopOf(side: Side): Loop {
  if (!loops.has(side)) {
    const body = `for (let at = 0; at < inputs.length; at++) results[at & 63] = run(inputs[at]);`;
    loops.set(side, new Function("run", "inputs", "results", `${body} // ${loops.size}`) as Loop);
  }
  return loops.get(side)!;
}

/** Nanoseconds per call, over fresh copies of the texts. */
export function timeRound(side: Side, texts: readonly string[]): number {
  const loop = loopOf(side);
  const inputs = texts.map((text) => side.prepare(offTheWire(text)));
  const start = performance.now();
  loop(side.run, inputs, results);
  return (performance.now() - start) * 1e6 / inputs.length;
}

/**
 * Returns the 10th percentile of each side's round times, because other work on the machine only ever
 * adds time. The sides take turns, so that such work slows all of them equally.
 */
export function measure(
  sides: readonly Side[],
  nextTexts: () => readonly string[],
  milliseconds: number,
): number[] {
  const times = sides.map((): number[] => []);
  const start = performance.now();
  for (let round = 0;; round++) {
    const progress = (performance.now() - start) / milliseconds;
    if (progress > 1 && times[0]!.length >= MIN_ROUNDS) break;
    const texts = nextTexts();
    for (let turn = 0; turn < sides.length; turn++) {
      const at = (round + turn) % sides.length;
      const time = timeRound(sides[at]!, texts);
      if (progress > WARM_UP) times[at]!.push(time);
    }
  }
  return times.map((rounds) => rounds.sort((a, b) => a - b)[Math.floor(rounds.length / 10)]!);
}
