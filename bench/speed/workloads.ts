import { existsSync, readFileSync } from "node:fs";
import type { Job, Message } from "./job.ts";
import { settings } from "./settings.ts";

/** Calls in a round: far above the clock's grain, and mostly within one time slice. */
const BATCH = 500;
/** Fewer recorded values than this say nothing about a field. */
const MIN_RECORDED = 10;
/** As many as there are distinct Accept values in 500 recorded requests. */
const SAMPLES = 20;

const messages: Message[] = existsSync(settings.traffic)
  ? Object.values<Message[]>(JSON.parse(readFileSync(settings.traffic, "utf8"))).flat()
    .map((message) => message.map(([name, value]) => [name.toLowerCase(), value]))
  : [];

let serial = 0;

/** A round of texts that this process has not seen before. */
export function uniqueTexts(job: Job, length = BATCH): string[] {
  return Array.from({ length }, () => job.unique(++serial));
}

/** A round of whole passes over the job's recorded texts, or over samples if there are too few. */
export function replayTexts(job: Job): { texts: string[]; source: string } {
  const recorded = messages.flatMap((message) => job.recorded?.(message) ?? []);
  const isRecorded = recorded.length >= MIN_RECORDED;
  // Samples come from numbers that `serial` never reaches, and are the same in every run.
  const pass = isRecorded
    ? recorded
    : Array.from({ length: job.isVaried ? BATCH : SAMPLES }, (_, n) => job.unique(2 ** 30 + n));
  return {
    texts: Array.from({ length: Math.ceil(BATCH / pass.length) }, () => pass).flat(),
    source: `${isRecorded ? "traffic" : "samples"} ${new Set(pass).size}/${pass.length}`,
  };
}
