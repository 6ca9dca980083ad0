// Table tests. Each function declares one `it` for each row, so call it inside a `describe`.
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { it } from "@std/testing/bdd";
import { HeaderError, type Problem } from "../../mod.ts";

/** The worst that `check` says of some text. */
export type Verdict = "valid" | "warning" | "error";

/** The part of a field that these tables use. */
export interface FieldCodec<Value, Init> {
  readonly name: string;
  parse(text: string): Value | undefined;
  format(init: Init): string;
  check(text: string): readonly Problem[];
}

/** Rows of `[...arguments, result]`. */
export function itGives<Args extends unknown[], Result>(
  call: (...args: Args) => Result,
  rows: readonly NoInfer<[...Args, Result]>[],
): void {
  for (const row of rows) {
    const args = row.slice(0, -1) as Args;
    it(`${show(...args)} gives ${show(row.at(-1))}`, () => assertEquals(call(...args), row.at(-1)));
  }
}

/** Rows of `[input, a part of the HeaderError's message]`. The input may be of a wrong type. */
export function itThrows(
  call: (input: never) => unknown,
  rows: readonly (readonly [input: unknown, cause: string])[],
): void {
  for (const [input, cause] of rows) {
    it(`refuses ${show(input)}`, () => void assertRefused(() => call(input as never), cause));
  }
}

/**
 * Rows of `[text, value, verdict]`. The verdict is `"valid"` by default, or `"error"` where there is
 * no value. A value must also be deeply frozen, and be the same when written and read again.
 */
export function itReads<Value>(
  field: FieldCodec<Value, never>,
  rows: readonly (readonly [text: string, value: NoInfer<Value> | undefined, verdict?: Verdict])[],
): void {
  for (const [text, expected, verdict = expected === undefined ? "error" : "valid"] of rows) {
    it(`reads ${show(text)}`, () => {
      const value = field.parse(text);
      assertEquals(value, expected);
      assertEquals(verdictOf(field.check(text)), verdict, JSON.stringify(field.check(text)));
      if (value === undefined) return;
      assertDeepFrozen(value);
      assertEquals(field.parse(field.format(value as never)), value, "written back");
    });
  }
}

/** Rows of `[init, text]`. The text must also pass `check` without an error. */
export function itWrites<Init>(
  field: FieldCodec<unknown, Init>,
  rows: readonly (readonly [init: NoInfer<Init>, text: string])[],
): void {
  for (const [init, text] of rows) {
    it(`writes ${show(init)}`, () => {
      assertEquals(field.format(init), text);
      if (text) assertEquals(field.check(text).filter(({ severity }) => severity === "error"), []);
    });
  }
}

/** {@linkcode itWrites} for input that the types do not allow, as callers without them pass it. */
export function itWritesLoosely(
  field: FieldCodec<unknown, never>,
  rows: readonly (readonly [init: unknown, text: string])[],
): void {
  itWrites(field, rows as readonly (readonly [never, string])[]);
}

/** Rows of `[text, the worst severity, a part of one message]`. Text with only warnings can be written. */
export function itSays(
  field: FieldCodec<unknown, string>,
  rows: readonly (readonly [text: string, verdict: Problem["severity"], said: string])[],
): void {
  for (const [text, verdict, said] of rows) {
    it(`explains ${show(text)}`, () => {
      const problems = field.check(text);
      assertEquals(verdictOf(problems), verdict, JSON.stringify(problems));
      assertStringIncludes(problems.map(({ message }) => message).join("\n"), said);
      if (verdict === "warning") field.format(text);
    });
  }
}

/** Inputs, of any type, for which `format` throws a `HeaderError` that names the field. */
export function itRefuses(field: FieldCodec<unknown, never>, inits: readonly unknown[]): void {
  for (const init of inits) {
    it(`refuses ${show(init)}`, () => {
      const error = assertRefused(() => field.format(init as never), `${field.name}: `);
      assertEquals(error.field, field.name);
    });
  }
}

/** Asserts that an action throws a `HeaderError` whose message holds `cause`, and gives it. */
export function assertRefused(action: () => unknown, cause = ""): HeaderError {
  const error = assertThrows(action, HeaderError);
  assertStringIncludes(error.message, cause);
  return error;
}

/** Asserts that nothing in a value can be changed, but bytes. */
export function assertDeepFrozen(value: unknown): void {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return;
  assert(Object.isFrozen(value), `${show(value)} is not frozen`);
  Object.values(value).forEach(assertDeepFrozen);
}

/** The worst of some problems. */
export function verdictOf(problems: readonly Problem[]): Verdict {
  if (problems.some(({ severity }) => severity === "error")) return "error";
  return problems.length ? "warning" : "valid";
}

/** Values as short, printable ASCII, for the name of a test. */
export function show(...values: unknown[]): string {
  const text = values
    .map((value) => typeof value === "number" ? value : JSON.stringify(value) ?? "undefined")
    .join(", ")
    .replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return text.length > 160 ? `${text.slice(0, 157)}...` : text;
}
