// The ratios as an SVG: a row for each job, a panel for each workload, and a bar for each runtime.
import type { Workload } from "./job.ts";
import { TITLES } from "./report.ts";

/** What one runtime measured: our speed, as a multiple of the fastest peer's. */
export interface Series {
  readonly runtime: string;
  readonly jobs: readonly ({ readonly name: string } & Readonly<Record<Workload, number>>)[];
}

const PANELS: readonly { workload: Workload; title: string; ticks: readonly number[] }[] = [
  { workload: "unique", title: TITLES.unique, ticks: [0.25, 0.5, 1, 2, 4, 8, 16, 32] },
  { workload: "replay", title: TITLES.replay, ticks: [0.25, 1, 4, 16, 64, 256] },
];

const COLOURS = ["#2f6fde", "#e08a1e"];
const LABELS_WIDTH = 250;
const PANEL_WIDTH = 280;
const GAP = 36;
const TOP = 70;
const ROW = 26;
const BAR = 10;

function text(x: number, y: number, content: string, attributes = ""): string {
  return `<text x="${x.toFixed(1)}" y="${y}"${attributes && ` ${attributes}`}>${content}</text>`;
}

/** Bars start at 1, the peer's speed, on a scale of logarithms. */
function panel(
  { workload, title, ticks }: typeof PANELS[number],
  left: number,
  all: readonly Series[],
): string[] {
  const [least, most] = [ticks[0]!, ticks.at(-1)!];
  const xOf = (ratio: number): number =>
    left +
    PANEL_WIDTH * Math.log(Math.min(Math.max(ratio, least), most) / least) / Math.log(most / least);
  const bottom = TOP + all[0]!.jobs.length * ROW;

  const grid = ticks.flatMap((tick) => [
    `<path d="M${xOf(tick).toFixed(1)} ${TOP - 4}V${bottom}" stroke="${
      tick === 1 ? "#333" : "#e3e3e3"
    }"/>`,
    text(xOf(tick), TOP - 9, `${tick}×`, 'text-anchor="middle" fill="#666"'),
  ]);
  const bars = all.flatMap(({ jobs }, index) =>
    jobs.flatMap((job, row) => {
      const ratio = job[workload];
      const [from, to] = [xOf(Math.min(ratio, 1)), xOf(Math.max(ratio, 1))];
      const y = TOP + row * ROW + index * (BAR + 1);
      return [
        `<rect x="${from.toFixed(1)}" y="${y}" width="${
          (to - from).toFixed(1)
        }" height="${BAR}" fill="${COLOURS[index]}"/>`,
        text(to + 4, y + BAR - 1, ratio.toFixed(ratio < 10 ? 1 : 0), 'font-size="10"'),
      ];
    })
  );
  return [
    text(left + PANEL_WIDTH / 2, TOP - 28, title, 'text-anchor="middle" font-weight="bold"'),
    ...grid,
    ...bars,
  ];
}

/** The text of the SVG file. */
export function drawChart(all: readonly Series[]): string {
  const { jobs } = all[0]!;
  const width = LABELS_WIDTH + PANELS.length * (PANEL_WIDTH + GAP);
  const height = TOP + jobs.length * ROW + 8;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    text(
      8,
      18,
      "Speed as a multiple of the fastest other package's; more is better",
      'font-weight="bold" font-size="13"',
    ),
    ...all.map(({ runtime }, index) =>
      text(8 + index * 90, 42, `■ ${runtime}`, `fill="${COLOURS[index]}"`)
    ),
    ...jobs.map(({ name }, row) =>
      text(LABELS_WIDTH - 10, TOP + row * ROW + 15, name, 'text-anchor="end"')
    ),
    ...PANELS.flatMap((one, index) => panel(one, LABELS_WIDTH + index * (PANEL_WIDTH + GAP), all)),
    "</svg>\n",
  ].join("\n");
}
