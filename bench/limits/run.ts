// The limits benchmark proper; `bench/limits.ts` starts it under a heap cap, and watches it.
import { head, line } from "../markdown.ts";
import { checkHugeNumbers, checkRefusal, checkRefusalTime, NESTED } from "./extremes.ts";
import {
  type Growth,
  isSuperLinear,
  MAX_RATIO,
  measureGrowth,
  NEGLIGIBLE,
  SIZED,
} from "./growth.ts";
import { ALL_FIELDS, subjects } from "./subjects.ts";
import { callOf } from "./timing.ts";

const [pattern, progressPath] = Deno.args as [string, string];
const filter = new RegExp(pattern, "i");
const chosen = subjects.filter(({ name }) => filter.test(name));
if (!chosen.length) throw new Error(`no field or function matches ${pattern}`);

const progress = Deno.openSync(progressPath, { write: true });
const encoder = new TextEncoder();
const failures: string[] = [];

/** Leaves the case's name where the watcher finds it, should the case hang or run out of memory. */
function attempt<Result>(name: string, check: () => Result): Result | undefined {
  progress.seekSync(0, Deno.SeekMode.Start);
  progress.writeSync(encoder.encode(`${name}\n`));
  try {
    return check();
  } catch (error) {
    failures.push(`${name}: ${String(error).slice(0, 200)}`);
    return undefined;
  }
}

const growths: Growth[] = [];
const suspects: Parameters<typeof measureGrowth>[] = [];
let mostBytes = 0;
let slowestRefusal = 0;
for (const subject of chosen) {
  const { name } = subject;
  for (const shape of SIZED) {
    const growth = attempt(`${name}, ${shape.name}`, () => measureGrowth(subject, shape));
    if (growth && isSuperLinear(growth)) suspects.push([subject, shape]);
    else if (growth) growths.push(growth);
  }
  for (const [shape, text] of NESTED) attempt(`${name}, ${shape}`, () => callOf(subject, text)?.());
  const bytes = attempt(`${name}, huge numbers`, () => checkHugeNumbers(subject));
  mostBytes = Math.max(mostBytes, bytes ?? 0);
  if (subject.isLimited) {
    const refusal = attempt(`${name}, past the limit`, () => checkRefusalTime(subject));
    slowestRefusal = Math.max(slowestRefusal, refusal ?? 0);
  }
}
// The rounds of one case may all fall in one disturbed moment, so a failure has to come twice.
for (const [subject, shape] of suspects) {
  const growth = attempt(`${subject.name}, ${shape.name}`, () => measureGrowth(subject, shape));
  if (growth) growths.push(growth);
}
const chosenFields = ALL_FIELDS.filter(({ name }) => filter.test(`${name} parse`));
for (const field of chosenFields) {
  attempt(`${field.name}, past the limit`, () => checkRefusal(field));
}

const ratio = ({ small, large }: Growth): number => large / small;

function printWorst(title: string, among: readonly Growth[], by: (growth: Growth) => number): void {
  console.log(`\n${head(title, "shape", "10 KB, ms", "100 KB, ms", "ratio")}`);
  for (const growth of among.toSorted((a, b) => by(b) - by(a)).slice(0, 8)) {
    const { subject, shape, small, large } = growth;
    console.log(line(subject, shape, small.toFixed(2), large.toFixed(2), ratio(growth).toFixed(1)));
  }
}

const telling = growths.filter(({ large }) => large > NEGLIGIBLE);
const median = telling.map(ratio).sort((a, b) => a - b)[telling.length >> 1];
printWorst("Worst ratios", telling, ratio);
printWorst("Slowest", growths, ({ large }) => large);
console.log(`
- ${chosen.length} calls (${chosenFields.length} fields) on ${SIZED.length} shapes: ${growths.length} cases.
- ${telling.length} take over ${NEGLIGIBLE} ms at 100 KB; their median ratio is ${
  median?.toFixed(1) ?? "moot"
}.
- Each call also met ${NESTED.size} nestings as deep as the size limit allows.
- A huge index or range allocated at most ${mostBytes} bytes.
- Refusing 8 MB took at most ${(slowestRefusal * 1000).toFixed(1)} µs.`);

for (const growth of growths.filter(isSuperLinear)) {
  failures.push(
    `${growth.subject}, ${growth.shape}: ratio ${ratio(growth).toFixed(0)}, over ${MAX_RATIO}`,
  );
}
console.log(failures.length ? `\nFailed:\n\n- ${failures.join("\n- ")}` : "\nAll limits hold.");
// The watcher tells a verdict from a crash by this.
progress.truncateSync();
Deno.exitCode = failures.length ? 1 : 0;
