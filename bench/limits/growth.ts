// Ten times the size must cost about ten times the time.
import { nameOf, textOf } from "../shapes.ts";
import { REPEATED } from "./inputs.ts";
import type { Subject } from "./subjects.ts";
import { callOf, least, time } from "./timing.ts";

/** Milliseconds for one shape at 10 KB and at 100 KB. */
export interface Growth {
  readonly subject: string;
  readonly shape: string;
  readonly small: number;
  readonly large: number;
}

/** Linear is 10 and quadratic 100. Large results outgrow caches and the young heap, which adds. */
export const MAX_RATIO = 40;
/**
 * Strings this large get pages of their own, which a very fast call pays more for than for its
 * work. That is a step and not a curve, so a failure also takes this many milliseconds at 100 KB.
 */
const MIN_FAILING = 5;
const SUSPECT_RATIO = 18;
/** Under this many milliseconds for 100 KB, a ratio tells of the clock and not of the code. */
export const NEGLIGIBLE = 1;
/** So slow that it is measured again even if a disturbed small reading made the ratio look good. */
const SLOW = 25;
const ROUNDS = 12;
/** Rounds of a case that is really quadratic take seconds each, and a few of those are proof. */
const PATIENCE = 3000;

/** The shapes at both sizes. */
export const SIZED: readonly { name: string; small: string; large: string }[] = REPEATED.map(
  (shape) => ({ name: nameOf(shape), small: textOf(shape, 10_000), large: textOf(shape, 100_000) }),
);

/** Times a subject on a shape once, and again for as long as it looks worse than linear. */
export function measureGrowth(subject: Subject, shape: typeof SIZED[number]): Growth | undefined {
  const callSmall = callOf(subject, shape.small);
  const callLarge = callSmall && callOf(subject, shape.large);
  if (!callSmall || !callLarge) return undefined;

  let small = least(() => time(callSmall), 2);
  let large = time(callLarge);
  const start = performance.now();
  for (let round = 0; round < ROUNDS; round++) {
    const isSuspect = large > NEGLIGIBLE && large / small > SUSPECT_RATIO || !round && large > SLOW;
    if (!isSuspect || round > 1 && performance.now() - start > PATIENCE) break;
    // Ten small calls last as long as a large one, so both meet as many pauses and collections.
    const batch = time(callSmall, 10);
    small = round ? Math.min(small, batch) : batch;
    large = Math.min(large, time(callLarge));
  }
  return { subject: subject.name, shape: shape.name, small, large };
}

/** Whether the growth is clearly worse than linear. */
export function isSuperLinear({ small, large }: Growth): boolean {
  return large > MIN_FAILING && large / small > MAX_RATIO;
}
