// Prints "N passed, N failed" for a JUnit report of `deno test`, and fails if no test ran.
// Deno's own summary counts each `describe` too, so it cannot be compared with other runners.

const SEPARATOR = " &gt; ";

const report = await Deno.readTextFile(Deno.args[0]!);
const cases = [
  ...report.matchAll(/<testcase name="([^"]*)"[^>]*>\s*(?:<(failure|error|skipped))?/g),
];

const groups = new Set<string>();
for (const [, name = ""] of cases) {
  // A test's own name may hold the separator, so each prefix may be a group.
  const parts = name.split(SEPARATOR);
  for (let depth = 1; depth < parts.length; depth++) {
    groups.add(parts.slice(0, depth).join(SEPARATOR));
  }
}

const ran = cases.filter(([, name, outcome]) => !groups.has(name!) && outcome !== "skipped");
const failed = ran.filter(([, , outcome]) => outcome !== undefined).length;
console.log(`${ran.length - failed} passed, ${failed} failed`);
if (ran.length === 0) Deno.exit(1);
