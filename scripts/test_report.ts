// Counts the tests in a JUnit report of `deno test`. Deno's own summary counts each `describe` too,
// so it cannot be compared with other runners.

const SEPARATOR = " &gt; ";

/** The tests that ran, without the groups that hold them. */
export function countTests(report: string): { passed: number; failed: number } {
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
  return { passed: ran.length - failed, failed };
}
