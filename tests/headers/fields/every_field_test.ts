// The rules that hold for every field, checked with each one's samples.
import { assert, assertEquals, assertFalse, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import type { AnyField } from "../../../mod.ts";
import { immutableHeaders, reader } from "../../support/messages.ts";
import { assertDeepFrozen, assertRefused, show } from "../../support/tables.ts";
import { leavesOf, replaceAt } from "../../support/values.ts";
import { ALL_FIELDS, SAMPLES } from "./samples.ts";

const LIMIT = 131_072;
const CONTROLS = ["\0", "\x01", "\n", "\r", "\r\nInjected: 1", "\x1f", "\x7f"];

/** What `get` gives for one line. Set-Cookie alone gives a list of what `parse` does. */
function asRead({ name }: AnyField, value: unknown): unknown {
  return name === "Set-Cookie" ? [value] : value;
}

function isMutable(value: unknown): boolean {
  return value instanceof Date || value instanceof Uint8Array;
}

/** Each rule is checked for each sample. */
const RULES: Record<string, (field: AnyField, text: string, value: unknown) => void> = {
  "reads its samples, and finds no fault in them"(field, text, value) {
    const headers = new Headers([[field.name, text]]);
    assertEquals(field.parse(text), value);
    assertEquals(field.parse(` \t${text}\t `), value);
    assertEquals(field.get(headers), asRead(field, value));
    assertEquals(field.require({ headers }), asRead(field, value));
    assertEquals(field.check(text), []);
  },

  "writes a value as valid text that means the same"(field, _, value) {
    const headers = new Headers([[field.name, "old"]]);
    field.set(headers, value);
    assertEquals(field.get(headers), asRead(field, value));
    field.update(headers, (old) => old);
    assertEquals(field.get(headers), asRead(field, value));
    assertEquals(field.check(headers.get(field.name)!), []);
  },

  "writes valid text unchanged"(field, text) {
    assertEquals(field.format(text), text);
  },

  "gives an entry for a HeadersInit"({ name, entry, format, get }, _, value) {
    assertEquals(entry(value), [name, format(value)]);
    assertEquals(get(new Headers([entry(value)])), name === "Set-Cookie" ? [value] : value);
  },

  "gives deeply frozen data"(field, text) {
    assertDeepFrozen(field.parse(text));
    assertDeepFrozen(field.get(new Headers([[field.name, text]])));
  },

  "survives structuredClone, and JSON but for dates and bytes"(field, text, value) {
    const read = field.parse(text);
    assertEquals(structuredClone(read), value);
    assertEquals(field.format(structuredClone(read)), field.format(read));
    if (leavesOf(value).some(([, leaf]) => isMutable(leaf))) return;
    assertEquals(JSON.parse(JSON.stringify(read)), value);
  },

  "shares no Date or bytes between reads"(field, text, value) {
    // Several reads, since a memo may keep a value only when it has seen the text before.
    for (let round = 0; round < 4; round++) {
      const read = field.parse(text);
      assertEquals(read, value);
      for (const [, leaf] of leavesOf(read)) {
        if (leaf instanceof Date) leaf.setTime(1);
        if (leaf instanceof Uint8Array) leaf.fill(1);
      }
    }
  },

  "is deleted by undefined, and is then missing"(field, text) {
    const headers = new Headers([[field.name, text], ["other", "1"]]);
    field.set(headers, undefined);
    assertEquals([...headers], [["other", "1"]]);
    assertStrictEquals(field.get(headers), undefined);
    assertEquals(assertRefused(() => field.require(headers), "missing").field, field.name);
  },

  "refuses control characters in text, and leaves the headers alone"(field, text) {
    const headers = new Headers([[field.name, text]]);
    for (const control of CONTROLS) {
      const bad = `${text.slice(0, 1)}${control}x${text.slice(1)}`;
      assertEquals(assertRefused(() => field.set(headers, bad)).field, field.name);
      if (field.append) assertRefused(() => field.append!(headers, bad));
      assert(field.check(bad).some(({ severity }) => severity === "error"), show(bad));
    }
    assertEquals(headers.get(field.name), text);
  },

  "refuses or encodes control characters inside a value"(field, _, value) {
    for (const [path, leaf] of leavesOf([value])) {
      for (const control of CONTROLS) {
        const [init] = replaceAt([value], path, `${leaf}${control}x`) as unknown[];
        let text: string;
        try {
          text = field.format(init);
        } catch {
          assertRefused(() => field.format(init), `${field.name}: `);
          continue;
        }
        assertFalse(/[^ -~]/.test(text), show(text));
      }
    }
  },

  "does not scan or write text over the size limit"(field, text) {
    const long = `${text},`.repeat(LIMIT / (text.length + 1) + 2);
    const source = reader({ [field.name.toLowerCase()]: long });
    assertStrictEquals(field.parse(long), undefined);
    assertEquals(field.check(long).map(({ code }) => code), ["too-long"]);
    assertRefused(() => field.format(long), `${LIMIT}`);
    // Set-Cookie's limit is for each line, and a plain reader's text is split into lines.
    if (field.name === "Set-Cookie") return;
    assertStrictEquals(field.get(source), undefined);
    assertRefused(() => field.require(source), `${LIMIT}`);
  },

  "names itself when the headers are immutable"(field, _, value) {
    assertEquals(assertRefused(() => field.set(immutableHeaders(), value)).field, field.name);
  },
};

describe("the samples", () => {
  it("are for the exported fields, and for all of them", () => {
    const sampled = [...SAMPLES].filter(([, samples]) => samples.length).map(([name]) => name);
    assertEquals(sampled.sort(), ALL_FIELDS.map(({ name }) => name).sort());
  });
});

for (const field of ALL_FIELDS) {
  describe(field.name, () => {
    for (const [rule, check] of Object.entries(RULES)) {
      it(rule, () => {
        const samples = SAMPLES.get(field.name);
        assert(samples?.length, "the field has no samples");
        for (const [text, value] of samples) check(field, text, value);
      });
    }
  });
}
