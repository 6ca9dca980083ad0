import { head, line } from "../markdown.ts";
import type { Job, Workload } from "./job.ts";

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

export const WORKLOADS: readonly Workload[] = ["unique", "replay"];

/** The name of each workload in tables and in the chart. */
export const TITLES: Readonly<Record<Workload, string>> = {
  unique: "New values",
  replay: "Repeated values",
};

/** Our speed, as a multiple of the fastest peer's. */
export function ratio({ ours, peers }: Timing): number {
  return peers[0]!.time / ours;
}

/** The head of the Markdown table of timings. */
export const TIMINGS_HEAD: string = head(
  "Task",
  ...WORKLOADS.flatMap((
    workload,
  ) => [`${TITLES[workload]}: our ns`, "Fastest other package, ns", "Ratio"]),
  "Repeated inputs, distinct/all",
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
