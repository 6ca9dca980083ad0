import { HeaderError } from "../../mod.ts";
import type { Subject } from "./subjects.ts";

/** Results are stored where they outlive the call, so that no work can be optimised away. */
const kept: unknown[] = [];

/** A subject's call on a text, in which a documented refusal counts as a result. */
export function callOf(subject: Subject, text: string): (() => void) | undefined {
  const call = subject.prepare(text);
  return call && (() => {
    try {
      kept[0] = call();
    } catch (error) {
      if (!(error instanceof HeaderError && subject.refuses?.(error))) throw error;
    }
  });
}

/** Milliseconds per call, over `count` calls in a row. */
export function time(call: () => void, count = 1): number {
  const start = performance.now();
  for (let done = 0; done < count; done++) call();
  return (performance.now() - start) / count;
}

/** The least of some readings, since noise only ever adds. It stops at one that is low `enough`. */
export function least(read: () => number, tries: number, enough = 0): number {
  let best = read();
  while (--tries > 0 && best > enough) best = Math.min(best, read());
  return best;
}
