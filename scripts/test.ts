// `deno test` with the arguments given, and little output: a dot for each hundred tests, whatever
// went wrong, and a count.

import { countTests } from "./test_report.ts";

const TESTS_PER_DOT = 100;

/** Copies output, but for the line that Deno prints for each test and its own count. */
async function condense(output: ReadableStream<BufferSource>): Promise<void> {
  let tests = 0;
  let unfinished = "";
  for await (const text of output.pipeThrough(new TextDecoderStream())) {
    const lines = (unfinished + text).split("\n");
    unfinished = lines.pop()!;
    for (const line of lines) {
      // deno-lint-ignore no-control-regex
      const plain = line.replace(/\x1b\[[\d;]*m/g, "");
      if (/^[.,!]$/.test(plain)) {
        tests++;
        if (tests % TESTS_PER_DOT === 0) Deno.stdout.writeSync(new TextEncoder().encode("."));
      } else if (!/^(?:ok|FAILED) \| \d+ passed/.test(plain)) console.log(line);
    }
  }
}

const report = await Deno.makeTempFile({ suffix: ".xml" });
const reporter = Deno.args.some((one) => one.startsWith("--reporter"))
  ? []
  : ["--quiet", "--reporter=dot"];
const options = [...reporter, `--junit-path=${report}`];
const child = new Deno.Command(Deno.execPath(), {
  args: ["test", "--import-map=tests/runtimes/import_map.json", ...options, ...Deno.args],
  stdout: "piped",
}).spawn();
await condense(child.stdout);
const { success } = await child.status;

const { passed, failed } = countTests(await Deno.readTextFile(report));
await Deno.remove(report);
// A type error ends the run before any test, and must not look like success.
console.log(`${passed} passed, ${success ? failed : Math.max(failed, 1)} failed`);
Deno.exit(success && passed > 0 ? 0 : 1);
