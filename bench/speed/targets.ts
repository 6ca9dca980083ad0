import { head, line } from "../markdown.ts";
import type { Group, Workload } from "./job.ts";
import { ratio, type Row, TITLES, WORKLOADS } from "./report.ts";

/** The least speed that a group of jobs aims for, as a multiple of the fastest peer's. */
interface Target extends Partial<Record<Workload, number>> {
  readonly group: Group;
  readonly measure: "geometric mean" | "lowest";
}

const TARGETS: readonly Target[] = [
  { group: "negotiating a type", measure: "lowest", unique: 10, replay: 20 },
  { group: "negotiating a language", measure: "lowest", unique: 4, replay: 20 },
  { group: "negotiating an encoding", measure: "lowest", unique: 0.9, replay: 0.9 },
  { group: "reading", measure: "geometric mean", unique: 1.1, replay: 2 },
  { group: "reading", measure: "lowest", unique: 0.7, replay: 0.7 },
  { group: "writing and deciding", measure: "geometric mean", unique: 1.1, replay: 1.1 },
  { group: "whole handler", measure: "lowest", unique: 1.6, replay: 1.6 },
];

function verdict(target: Target, workload: Workload, rows: readonly Row[]): string {
  const aim = target[workload];
  if (aim === undefined) return "";
  const ratios = rows.map((row) => ratio(row[workload]));
  const value = target.measure === "lowest"
    ? Math.min(...ratios)
    : ratios.reduce((product, one) => product * one) ** (1 / ratios.length);
  return `${value.toFixed(2)}x of ${aim}x: ${value >= aim ? "met" : "**missed**"}`;
}

/** The Markdown table of targets, for the jobs that were run. */
export function formatTargets(rows: readonly Row[]): string {
  const lines = TARGETS.flatMap((target) => {
    const own = rows.filter(({ job }) => job.group === target.group);
    if (!own.length) return [];
    const name = `${target.group}, ${target.measure} of ${own.length}`;
    return line(name, ...WORKLOADS.map((workload) => verdict(target, workload, own)));
  });
  return [head("Target", ...WORKLOADS.map((workload) => TITLES[workload])), ...lines].join("\n");
}
