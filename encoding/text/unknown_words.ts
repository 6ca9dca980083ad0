// Words that a recipient does not know, and so passes over without telling anyone.

import type { Report } from "../base/problem.ts";
import { doubt } from "../base/report.ts";
import { nearestWord } from "./spelling.ts";

const IS_UNKNOWN = "is not known, and so is ignored";

/** Where any word may be an extension: doubts one that is close to a known one, and no other. */
export function doubtMisspelt(report: Report, word: string, known: readonly string[]): void {
  const nearest = known.includes(word) ? undefined : nearestWord(word, known);
  if (nearest) doubt(report, `${IS_UNKNOWN}; write ${nearest}`, word);
}

/** Where only the known words do anything: doubts every other. */
export function doubtUnknown(report: Report, word: string, known: readonly string[]): void {
  if (known.includes(word)) return;
  doubt(report, `${IS_UNKNOWN}; write ${nearestWord(word, known) ?? known.join(" or ")}`, word);
}
