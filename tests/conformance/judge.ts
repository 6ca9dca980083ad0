import { describe } from "./describe.ts";
import { nonEmpty } from "./files.ts";
import type { Case, Suite } from "./suite.ts";

export interface Verdict {
  passed: number;
  /** The cases that differ as listed. */
  different: number;
  note?: string | undefined;
  /** One message for each miss. */
  readonly misses: string[];
}

/** Runs a suite. One that cannot be loaded is a miss, and so is a listed difference that is gone. */
export async function judge(suite: Suite, root: string): Promise<Verdict> {
  const verdict: Verdict = { passed: 0, different: 0, misses: [] };
  let cases: readonly Case[];
  try {
    cases = nonEmpty(suite.load(root), "it");
    verdict.note = suite.note?.(root);
  } catch (error) {
    verdict.misses.push(`cannot be loaded: ${error}`);
    return verdict;
  }

  const listed = new Map(suite.differences?.flatMap(({ gives }) => Object.entries(gives)));
  for (const { name, expected, run } of cases) {
    const got = await answer(run);
    const isListed = listed.has(name);
    const wanted = describe(isListed ? listed.get(name) : expected);
    listed.delete(name);
    if (isListed && got === describe(expected)) {
      verdict.misses.push(`${clip(name)}: is listed as a difference, but no longer differs`);
    } else if (got !== wanted) {
      verdict.misses.push(`${clip(name)}\n    got      ${clip(got)}\n    expected ${clip(wanted)}`);
    } else verdict[isListed ? "different" : "passed"]++;
  }
  for (const name of listed.keys()) {
    verdict.misses.push(`${clip(name)}: is listed as a difference, but is not a case`);
  }
  return verdict;
}

async function answer(run: Case["run"]): Promise<string> {
  try {
    return describe(await run());
  } catch (error) {
    return `a throw of ${error}`;
  }
}

function clip(text: string): string {
  return text.length > 400 ? `${text.slice(0, 400)}...` : text;
}
