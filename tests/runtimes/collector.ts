// `@std/testing/bdd` for a bundle: workerd has no test framework of its own.

type Test = { name: string; body: () => unknown };

const tests: Test[] = [];
const groups: string[] = [];

export function describe(name: string, body: () => void): void {
  groups.push(name);
  body();
  groups.pop();
}

export function it(name: string, body: () => unknown): void {
  tests.push({ name: [...groups, name].join(" > "), body });
}

/** Loads and runs each file. It throws if a test fails, or if there is a file without tests. */
export async function runFiles(files: Record<string, () => Promise<unknown>>): Promise<void> {
  let passed = 0;
  let failed = 0;
  for (const [file, load] of Object.entries(files)) {
    await load();
    if (tests.length === 0) throw new Error(`${file} has no tests`);
    for (const { name, body } of tests.splice(0)) {
      try {
        await body();
        passed++;
      } catch (error) {
        failed++;
        console.log(`FAILED ${file} > ${name}\n${error}\n`);
      }
    }
  }
  console.log(`${passed} passed, ${failed} failed`);
  if (failed > 0 || passed === 0) throw new Error("the suite did not pass");
}
