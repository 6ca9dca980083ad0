// deno task bench:limits [filter | --short]
// Runs the limits benchmark under a heap cap. A process that hangs or runs out of memory cannot say
// on what, so this one watches it.
import { fileURLToPath } from "node:url";

const HEAP_MEGABYTES = 128;
const STALL_SECONDS = 60;

const isShort = Deno.args[0] === "--short";
const progressPath = Deno.makeTempFileSync();
const currentCase = (): string => Deno.readTextFileSync(progressPath).split("\n")[0]!;

console.log(`### Limits on Deno ${Deno.version.deno}, in a heap of ${HEAP_MEGABYTES} MB`);
const child = new Deno.Command(Deno.execPath(), {
  args: [
    "run",
    "-A",
    `--v8-flags=--max-old-space-size=${HEAP_MEGABYTES}`,
    fileURLToPath(new URL(isShort ? "limits/short.ts" : "limits/run.ts", import.meta.url)),
    Deno.args[0] ?? "",
    progressPath,
  ],
}).spawn();

let lastCase: string | undefined;
const watch = setInterval(() => {
  const current = currentCase();
  if (!isShort && current === lastCase) child.kill("SIGKILL");
  lastCase = current;
}, STALL_SECONDS * 1000);

const { success } = await child.status;
clearInterval(watch);
if (currentCase()) console.log(`\nFailed: it hung or crashed on ${currentCase()}`);
Deno.removeSync(progressPath);
Deno.exitCode = success ? 0 : 1;
