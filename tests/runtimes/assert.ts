// The part of `@std/assert` that the tests use, over `node:assert/strict`.

import strict from "node:assert/strict";

/** std takes a record without a prototype for a plain object; Node does not. */
function plain(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== "object" || value === null) return value;
  const prototype = Object.getPrototypeOf(value);
  if (prototype !== null && prototype !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, plain(child)]));
}

export function assert(condition: unknown, message = "expected a truthy value"): asserts condition {
  strict.ok(condition, message);
}

export function assertEquals<T>(actual: T, expected: T, message?: string): void {
  try {
    strict.deepEqual(plain(actual), plain(expected));
  } catch (error) {
    throw message ? new Error(`${message}: ${(error as Error).message}`) : error;
  }
}

export function assertStrictEquals<T>(actual: unknown, expected: T): asserts actual is T {
  strict.equal(actual, expected);
}

export function assertMatch(actual: string, expected: RegExp): void {
  strict.match(actual, expected);
}

export function assertThrows<E extends Error = Error>(
  action: () => unknown,
  type?: abstract new (...args: never[]) => E,
  messageIncludes = "",
): E {
  try {
    action();
  } catch (error) {
    if (type) strict.ok(error instanceof type, `expected ${type.name}, got ${error}`);
    strict.ok(
      `${(error as Error).message}`.includes(messageIncludes),
      `"${messageIncludes}" is not in: ${error}`,
    );
    return error as E;
  }
  throw new Error("expected the function to throw");
}
