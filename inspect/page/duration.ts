import { counted } from "../summary.ts";

const UNITS = [
  ["year", 365 * 86_400],
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
  ["second", 1],
] as const;

/** Whole seconds in the largest unit that fits and the next: "1 day and 6 hours", "about 1 year". */
export function describeDuration(seconds: number): string {
  const largest = UNITS.findIndex(([, size]) => seconds >= size);
  const parts: string[] = [];
  let rest = seconds;
  for (const [unit, size] of UNITS.slice(largest, largest + 2)) {
    const count = Math.floor(rest / size);
    if (count) parts.push(counted(count, unit));
    rest -= count * size;
  }
  return (rest ? "about " : "") + parts.join(" and ");
}
