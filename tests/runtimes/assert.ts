// The part of `@std/assert` that the tests use, over `node:assert/strict`.

import strict from "node:assert/strict";

type Class<T> = abstract new (...args: never[]) => T;

/** std takes a record without a prototype for a plain object, and -0 for 0; Node does not. */
function plain(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (value instanceof Map) return new Map([...value].map(([key, child]) => [key, plain(child)]));
  if (typeof value !== "object" || value === null) return value === 0 ? 0 : value;
  const prototype = Object.getPrototypeOf(value);
  if (prototype !== null && prototype !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, plain(child)]));
}

/** Node drops its diff when it is given a message; std shows both. */
function explain(message: string | undefined, check: () => void): void {
  try {
    check();
  } catch (error) {
    throw message ? new Error(`${message}: ${(error as Error).message}`) : error;
  }
}

/** std reads a string in the place of the class as the message of the assertion. */
function checkError<E>(error: unknown, type?: Class<E> | string, part = "", message?: string): E {
  if (typeof type !== "function") return error as E;
  assertInstanceOf(error, type, message);
  assertStringIncludes((error as Error).message, part, message);
  return error;
}

/** What `actual` has under the keys of `shape`, at every depth. */
function pick(actual: unknown, shape: unknown): unknown {
  if (Array.isArray(actual) && Array.isArray(shape)) {
    return actual.slice(0, shape.length).map((child, index) => pick(child, shape[index]));
  }
  if (typeof actual !== "object" || actual === null) return actual;
  if (Object.prototype.toString.call(shape) !== "[object Object]") return actual;
  const shared = Object.entries(shape as object).filter(([key]) => key in actual);
  return Object.fromEntries(
    shared.map(([key, child]) => [key, pick(Reflect.get(actual, key), child)]),
  );
}

export function assert(condition: unknown, message = "expected a truthy value"): asserts condition {
  strict.ok(condition, message);
}

export function assertFalse(
  condition: unknown,
  message = "expected a falsy value",
): asserts condition is false | 0 | 0n | "" | null | undefined {
  strict.ok(!condition, message);
}

export function assertEquals<T>(actual: T, expected: T, message?: string): void {
  explain(message, () => strict.deepEqual(plain(actual), plain(expected)));
}

export function assertNotEquals<T>(actual: T, expected: T, message?: string): void {
  explain(message, () => strict.notDeepEqual(plain(actual), plain(expected)));
}

export function assertStrictEquals<T>(
  actual: unknown,
  expected: T,
  message?: string,
): asserts actual is T {
  explain(message, () => strict.equal(actual, expected));
}

export function assertNotStrictEquals<T>(actual: T, expected: T, message?: string): void {
  explain(message, () => strict.notEqual(actual, expected));
}

export function assertObjectMatch(
  actual: object,
  expected: Record<PropertyKey, unknown>,
  message?: string,
): void {
  assertEquals(pick(actual, expected), expected, message);
}

export function assertMatch(actual: string, expected: RegExp, message?: string): void {
  explain(message, () => strict.match(actual, expected));
}

export function assertStringIncludes(actual: string, expected: string, message?: string): void {
  explain(message, () => assert(actual.includes(expected), `"${expected}" is not in: ${actual}`));
}

export function assertInstanceOf<T>(
  actual: unknown,
  type: Class<T>,
  message?: string,
): asserts actual is T {
  if (actual instanceof type) return;
  explain(message, () => strict.fail(`expected ${type.name}, got ${actual}`));
}

export function assertThrows<E extends Error = Error>(
  action: () => unknown,
  type?: Class<E> | string,
  messageIncludes?: string,
  message: string | undefined = typeof type === "string" ? type : undefined,
): E {
  try {
    action();
  } catch (error) {
    return checkError(error, type, messageIncludes, message);
  }
  throw new Error(`expected the function to throw${message ? `: ${message}` : ""}`);
}

export async function assertRejects<E extends Error = Error>(
  action: () => PromiseLike<unknown>,
  type?: Class<E> | string,
  messageIncludes?: string,
  message: string | undefined = typeof type === "string" ? type : undefined,
): Promise<E> {
  // Outside the `try`: a function that throws before it returns a promise has not rejected.
  const promise = action();
  try {
    await promise;
  } catch (error) {
    return checkError(error, type, messageIncludes, message);
  }
  throw new Error(`expected the function to reject${message ? `: ${message}` : ""}`);
}
