import { head, line } from "../markdown.ts";
import type { Job, Target, Workload } from "./job.ts";

/** Nanoseconds per call: ours, and the peers', fastest first. */
export interface Timing {
  readonly ours: number;
  readonly peers: readonly { readonly name: string; readonly time: number }[];
}

/** What was measured for a job. */
export interface Row extends Readonly<Record<Workload, Timing>> {
  readonly job: Job;
  /** Where the replayed texts came from. */
  readonly source: string;
}

const WORKLOADS: readonly Workload[] = ["unique", "replay"];
const MEAN_TARGET: Target = { unique: 1, replay: 1.5 };
const REPLAY_FLOOR = 0.8;

const ratio = ({ ours, peers }: Timing): number => peers[0]!.time / ours;
const verdict = (value: number, target: number): string =>
  `${value.toFixed(2)}x of ${target}x: ${value >= target ? "met" : "**missed**"}`;

/** The head of the Markdown table of timings. */
export const TIMINGS_HEAD: string = head(
  "Job",
  ...WORKLOADS.flatMap((workload) => [`${workload}: our ns`, "fastest peer, ns", "ratio"]),
  "replayed, distinct/all",
);

/** A line of that table. */
export function formatRow(row: Row, allPeers: boolean): string {
  const cells = (timing: Timing): string[] => [
    timing.ours.toFixed(0),
    timing.peers.slice(0, allPeers ? undefined : 1).map(({ name, time }) =>
      `${name} ${time.toFixed(0)}`
    ).join("; "),
    `${ratio(timing).toFixed(2)}x`,
  ];
  return line(row.job.name, ...WORKLOADS.flatMap((workload) => cells(row[workload])), row.source);
}

/** The Markdown table of targets, for the jobs that were run. */
export function formatTargets(rows: readonly Row[]): string {
  const lines = [head("Target", ...WORKLOADS)];
  const add = (name: string, target: Target, value: (workload: Workload) => number): number =>
    lines.push(line(name, ...WORKLOADS.map((each) => verdict(value(each), target[each]))));

  for (const row of rows) {
    if (row.job.target) add(row.job.name, row.job.target, (workload) => ratio(row[workload]));
  }
  const others = rows.filter(({ job }) => !job.target);
  if (others.length) {
    const mean = (workload: Workload): number =>
      others.reduce((product, row) => product * ratio(row[workload]), 1) ** (1 / others.length);
    add(`geometric mean of ${others.length} other jobs`, MEAN_TARGET, mean);
    const worst = others.reduce((a, b) => ratio(a.replay) < ratio(b.replay) ? a : b);
    const floor = verdict(ratio(worst.replay), REPLAY_FLOOR);
    lines.push(line(`the lowest of them (${worst.job.name})`, "", floor));
  }
  return lines.join("\n");
}
