// The speed benchmark in one runtime; `bench/main.ts` starts it.
import { appendFileSync } from "node:fs";
import process from "node:process";
import { jobs } from "../jobs/mod.ts";
import type { Series } from "./chart.ts";
import { compare } from "./compare.ts";
import type { Job } from "./job.ts";
import { measure, timeRound } from "./measure.ts";
import { formatRow, ratio, type Row, type Timing, TIMINGS_HEAD } from "./report.ts";
import { settings } from "./settings.ts";
import { formatTargets } from "./targets.ts";
import { replayTexts, uniqueTexts } from "./workloads.ts";

const { filter, quick, allPeers } = settings;
const chosen = jobs.filter(({ name }) => new RegExp(filter, "i").test(name));
if (!chosen.length) {
  throw new Error(
    `No task matches the filter. The tasks are ${jobs.map(({ name }) => name).join(", ")}`,
  );
}

function time(job: Job, nextTexts: () => readonly string[]): Timing {
  const [ours, ...theirs] = measure([job.ours, ...job.peers], nextTexts, quick ? 500 : 1500);
  const peers = job.peers.map(({ name }, at) => ({ name, time: theirs[at]! }));
  return { ours: ours!, peers: peers.sort((a, b) => a.time - b.time) };
}

const notes = chosen.flatMap((job) =>
  compare(job, [...uniqueTexts(job), ...replayTexts(job).texts])
);

// Our fields share code, which is faster while it has met only one of them. A server uses many, so
// all are run first, whatever the filter.
for (const job of jobs) timeRound(job.ours, uniqueTexts(job));

const { bun, deno } = process.versions;
const runtime = bun ? `Bun ${bun}` : `Deno ${deno}`;
console.log(`\n### ${runtime}\n\n${TIMINGS_HEAD}`);
const rows = chosen.map((job): Row => {
  const { texts, source } = replayTexts(job);
  const unique = time(job, () => uniqueTexts(job));
  const row = { job, source, unique, replay: time(job, () => texts) };
  console.log(formatRow(row, allPeers));
  return row;
});
console.log(`\n${formatTargets(rows)}`);
if (notes.length) console.log(`\nResults differ where:\n\n- ${notes.join("\n- ")}`);

const series: Series = {
  runtime,
  jobs: rows.map(({ job, unique, replay }) => ({
    name: job.name,
    unique: ratio(unique),
    replay: ratio(replay),
  })),
};
appendFileSync(settings.results, `${JSON.stringify(series)}\n`);
