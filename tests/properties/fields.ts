// What holds for every field, whatever the text.
import { assert, assertEquals, assertFalse } from "@std/assert";
import type { AnyField } from "../../mod.ts";
import { ALL_FIELDS, SAMPLES } from "../headers/fields/samples.ts";
import { reader } from "../support/messages.ts";
import { assertDeepFrozen, show, verdictOf } from "../support/tables.ts";
import { leavesOf, partsOf, replaceAt } from "../support/values.ts";
import { forAll, type Properties, unlessRefused } from "./property.ts";
import { anyText, mutated, userText } from "./texts.ts";
import * as fc from "fast-check";

/** More values to mutate, by lower-cased field name. */
export type Corpus = Readonly<Record<string, readonly string[]>>;

/** Their setters take a string without quotes for a key or an ISO date, not for text to repair. */
const TAKES_BARE_VALUES = [
  "Idempotency-Key",
  "If-Range",
  "Sec-Secure-Session-Id",
  "Secure-Session-Response",
];

function assertNoControls(text: string): void {
  // deno-lint-ignore no-control-regex
  assertFalse(/[\0-\x08\n-\x1f\x7f]/.test(text), `wrote ${show(text)}`);
}

function checkReading(field: AnyField, text: string): void {
  const value = field.parse(text);
  const verdict = verdictOf(field.check(text));
  const got = field.get(reader({ [field.name.toLowerCase()]: text }));
  if (field.name !== "Set-Cookie") assertEquals(got, value, "get differs from parse");

  if (verdict === "error") {
    // Where such a string is not refused, it was taken for a value, and must give sound text.
    const written = unlessRefused(() => field.format(text));
    if (written) assert(verdictOf(field.check(written)) !== "error", `wrote ${show(written)}`);
  }
  if (value === undefined) {
    return assert(verdict !== "valid" || /^[\t ,]*$/.test(text), "no value, and no reason");
  }
  assertDeepFrozen(value);
  for (const [path, leaf] of leavesOf(value)) {
    assertFalse(leaf === undefined || Number.isNaN(leaf instanceof Date ? +leaf : leaf), `${path}`);
  }
  // No runtime gives a lone surrogate, and UTF-8 cannot carry one.
  if (/\p{Cs}/u.test(text)) return;
  const isWireText = verdict === "valid" ||
    verdict === "warning" && !TAKES_BARE_VALUES.includes(field.name);
  for (const init of isWireText ? [value, text] : [value]) {
    const written = field.format(init);
    assertNoControls(written);
    assertEquals(field.parse(written), value, `${show(init)} was written as ${show(written)}`);
  }
}

/** The layout of a value: its keys and members, without what they hold. */
function layoutOf(value: unknown): string[] {
  return partsOf(value).map(([path]) => path.join("."));
}

/** Text in one place of a value may be refused or normalised, but it adds nothing elsewhere. */
function checkContainment(
  field: AnyField,
  value: unknown,
  path: readonly string[],
  text: string,
): void {
  const written = unlessRefused(() => field.format(replaceAt(value, path, text)));
  if (written === undefined) return;
  assertNoControls(written);
  const read = field.parse(written);
  const known = layoutOf(value);
  const added = layoutOf(read).filter((part) => !known.includes(part));
  assertEquals(added, [], `wrote ${show(written)}`);
  assert(verdictOf(field.check(written)) !== "error", `wrote ${show(written)}, which has an error`);
}

/** The properties of each field, over its samples and any more values of it. */
export function fieldProperties(corpus: Corpus = {}): Properties {
  const properties: Properties = {};
  for (const field of ALL_FIELDS) {
    const samples = SAMPLES.get(field.name)!;
    const real = corpus[field.name.toLowerCase()] ?? [];
    const texts = fc.oneof(
      anyText,
      { weight: 2, arbitrary: mutated(samples.map(([text]) => text)) },
      ...real.length ? [{ weight: 2, arbitrary: mutated(real) }] : [],
    );
    properties[`${field.name} reads any text, and writes back what it read`] = forAll(
      texts,
      (text) => checkReading(field, text),
    );

    // A string that is the whole value, or a member of a list, is wire text.
    const places = samples.flatMap(([, value]) =>
      leavesOf(value)
        .filter(([path, leaf]) => typeof leaf === "string" && path.some((key) => /\D/.test(key)))
        .map(([path]) => ({ value, path }))
    );
    if (!places.length) continue;
    properties[`${field.name} lets no text in a value become syntax`] = forAll(
      fc.tuple(fc.constantFrom(...places), userText),
      ([{ value, path }, text]) => checkContainment(field, value, path, text),
    );
  }
  return properties;
}
