// Callers without types can pass anything. A writer must refuse it, not turn it into text.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { ALL_FIELDS, SAMPLES } from "../headers/fields/samples.ts";
import { show } from "../support/tables.ts";
import { partsOf, replaceAt } from "../support/values.ts";
import * as lib from "../../mod.ts";

/** No writer takes these, in any place. */
const NEVER_RIGHT: Record<string, unknown> = {
  "Infinity": Infinity,
  "a function": () => "a",
  "a promise": Promise.resolve("a"),
  "a Map": new Map([["a", "b"]]),
  "an invalid Date": new Date(NaN),
  "[undefined]": [undefined],
  "[null]": [null],
};

/** These are right in some places, or stand for a part that is left out. */
const SOMETIMES_RIGHT: Record<string, unknown> = {
  "undefined": undefined,
  "null": null,
  "NaN": NaN,
  "a nested object": { a: { b: {} } },
  "{}": {},
  "[]": [],
  "[{}]": [{}],
  "true": true,
  "1": 1,
};

const COERCED = /undefined|null|object|NaN|Infinity|=>|Invalid/i;

/** Puts each wrong input in each place of a right one, and tells where that did not end well. */
function faultsOf(write: (init: never) => unknown, init: unknown): string[] {
  const faults: string[] = [];
  for (const [path, right] of partsOf(init)) {
    // A flag may be taken by its truth, as the platform takes one.
    const isFlag = typeof right === "boolean" && path.length > 0;
    for (const [name, wrong] of Object.entries({ ...NEVER_RIGHT, ...SOMETIMES_RIGHT })) {
      const place = `${name} at /${path.join("/")}`;
      try {
        const text = `${write(replaceAt(init, path, wrong) as never)}`;
        if (name in NEVER_RIGHT && !isFlag || COERCED.test(text)) {
          faults.push(`${place} gave ${show(text)}`);
        }
      } catch (error) {
        if (!(error instanceof lib.HeaderError)) faults.push(`${place} threw ${error}`);
      }
    }
  }
  return faults;
}

/** The text that a helper adds to some headers. */
function written<Init>(write: (headers: Headers, init: Init) => unknown): (init: Init) => string {
  return (init) => {
    const headers = new Headers({ "content-type": "multipart/mixed" });
    write(headers, init);
    return [...headers].join().replace(/(?<=Basic )[^,]*/, (token) => atob(token));
  };
}

const item = { type: "token", value: "a", params: { b: { type: "integer", value: 1 } } };

const WRITERS: Record<string, readonly [write: (init: never) => unknown, init: unknown]> = {
  formatMediaType: [lib.formatMediaType, { type: "a/b", params: { c: "d" } }],
  formatHeaderValue: [lib.formatHeaderValue, { name: "a", value: "b", params: { c: "d" } }],
  formatHttpDate: [lib.formatHttpDate, { epochSeconds: 1 }],
  formatStructuredItem: [lib.formatStructuredItem, item],
  formatStructuredList: [lib.formatStructuredList, [{ type: "innerList", value: [item] }]],
  formatStructuredDictionary: [lib.formatStructuredDictionary, { a: item }],
  joinList: [lib.joinList, ["a"]],
  quote: [lib.quote, "a"],
  quoteIfNeeded: [lib.quoteIfNeeded, "a"],
  percentEncode: [lib.percentEncode, "a"],
  encodeExtValue: [lib.encodeExtValue, "a"],
  encodeFilename: [lib.encodeFilename, "é"],
  encodeWords: [lib.encodeWords, "é"],
  encodeParameter: [(text) => lib.encodeParameter("a", text), "b"],
  setCharset: [written(lib.setCharset), "utf-8"],
  setBoundary: [written(lib.setBoundary), "a"],
  setBasicAuth: [written(lib.setBasicAuth), { username: "a", password: "b" }],
  "setCookie's name": [written((on, name: string) => lib.setCookie(on, name, "b")), "a"],
  "setCookie's value": [written((on, value: string) => lib.setCookie(on, "a", value)), "b"],
  "setCookie's attributes": [written((on, init: object) => lib.setCookie(on, "a", "b", init)), {
    domain: "a.example",
    maxAge: 1,
    sameSite: "Lax",
  }],
  deleteCookie: [written((on, name: string) => lib.deleteCookie(on, name)), "a"],
  setParam: [written((on, value: string) => lib.setParam(on, "content-type.a", value)), "b"],
  setHeaders: [written((on, init: never) => lib.setHeaders(on, init)), { "x-a": ["b"], age: 1 }],
};

/** In Sec-Speculation-Tags `null` is a member, which stands for a rule without a tag. */
function isNullTag(name: string, fault: string): boolean {
  return name === "Sec-Speculation-Tags" && /^(?:null at \/\d|\[null\] at \/ )/.test(fault);
}

describe("input of the wrong shape", () => {
  for (const field of ALL_FIELDS) {
    it(`is refused by ${field.name}`, () => {
      const faults = SAMPLES.get(field.name)!.flatMap(([, value]) => faultsOf(field.format, value));
      assertEquals(faults.filter((fault) => !isNullTag(field.name, fault)), []);
    });
  }
  for (const [name, [write, init]] of Object.entries(WRITERS)) {
    it(`is refused by ${name}`, () => assertEquals(faultsOf(write, init), []));
  }
});
