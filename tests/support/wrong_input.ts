// Callers without types can pass anything, and must never be shown the engine's own message.
import { assertEquals } from "@std/assert";
import { it } from "@std/testing/bdd";
import { HeaderError } from "../../mod.ts";
import { type Path, replaceAt } from "./values.ts";

const WRONG: Record<string, () => unknown> = {
  "undefined": () => undefined,
  "null": () => null,
  "true": () => true,
  "-1.5": () => -1.5,
  "NaN": () => NaN,
  "1n": () => 1n,
  "empty text": () => "",
  "odd text": () => 'a "b\n\u0100',
  "a symbol": () => Symbol("a"),
  "a function": () => () => "a",
  "{}": () => ({}),
  "an object without a prototype": () => Object.create(null),
  "[]": () => [],
  "[null]": () => [null],
  "[{}]": () => [{}],
  "a promise": () => Promise.resolve("a"),
  "an invalid Date": () => new Date(NaN),
};

/** How V8 and JavaScriptCore word their errors, and our own last resort for hiding one. */
const FROM_ENGINE =
  /is not (?:a function|iterable|an object)|Cannot (?:read|convert|destructure|use 'in')|\(evaluating|\[object \w+\]|the wrong shape/;

/** The paths into arrays and plain objects. A `Request` or a key is replaced only as a whole. */
function pathsIn(value: unknown, path: Path = []): Path[] {
  const isPlain = Array.isArray(value) ||
    typeof value === "object" && value &&
      [null, Object.prototype].includes(Object.getPrototypeOf(value));
  const children = isPlain ? Object.entries(value as object) : [];
  return [path, ...children.flatMap(([key, child]) => pathsIn(child, [...path, key]))];
}

/** Puts each wrong input in each place of some right arguments, and lists the errors that leak. */
export async function leaksOf(
  call: (...args: never) => unknown,
  rightArguments: () => unknown[] | Promise<unknown[]>,
): Promise<string[]> {
  const leaks: string[] = [];
  for (const path of pathsIn(await rightArguments()).slice(1)) {
    for (const [name, wrong] of Object.entries(WRONG)) {
      const args = replaceAt(await rightArguments(), path, wrong()) as unknown[];
      try {
        await Reflect.apply(call, undefined, args);
      } catch (error) {
        if (error instanceof HeaderError && !FROM_ENGINE.test(error.message)) continue;
        leaks.push(`${name} at /${path.join("/")}: ${error}`);
        break;
      }
    }
  }
  return leaks;
}

/** Declares that a function answers wrong input with a `HeaderError` of its own, or not at all. */
export function itNeverLeaks(
  call: (...args: never) => unknown,
  rightArguments: () => unknown[] | Promise<unknown[]>,
): void {
  it(`${call.name} explains input of any wrong shape`, async () => {
    assertEquals(await leaksOf(call, rightArguments), []);
  });
}
