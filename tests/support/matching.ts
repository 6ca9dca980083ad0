// Table tests whose rows name only the parts of a result that matter.
import { assert, assertEquals, assertMatch } from "@std/assert";
import { it } from "@std/testing/bdd";
import { show } from "./tables.ts";

/** A call, which also names the test, and a pattern for its result. */
export type Case = readonly [call: () => unknown, pattern: unknown];

/**
 * Declares one `it` for each case. In a pattern an object lists some of the properties, an array is
 * whole, and a regular expression matches a string.
 */
export function itMatches(cases: readonly Case[]): void {
  for (const [call, pattern] of cases) {
    const name = show(
      `${call}`.replace(/^\(\)\s*=>\s*/, "").replace(/\s+/g, " ").replaceAll('"', "'"),
    );
    it(name, () => assertMatches(call(), pattern, "result"));
  }
}

function assertMatches(actual: unknown, pattern: unknown, path: string): void {
  if (pattern instanceof RegExp) return assertMatch(actual as string, pattern, path);
  if (typeof pattern !== "object" || pattern === null || pattern instanceof Date) {
    return assertEquals(actual, pattern, path);
  }
  assert(typeof actual === "object" && actual !== null, `${path} is ${show(actual)}`);
  if (Array.isArray(pattern)) {
    assertEquals(Array.isArray(actual) && actual.length, pattern.length, `${path}.length`);
  }
  for (const [key, child] of Object.entries(pattern)) {
    assertMatches(Reflect.get(actual, key), child, `${path}.${key}`);
  }
}
