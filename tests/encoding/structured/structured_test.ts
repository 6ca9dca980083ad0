import { assertEquals, assertNotStrictEquals } from "@std/assert";
import { encodeBase64 } from "@std/encoding";
import { describe, it } from "@std/testing/bdd";
import {
  formatStructuredDictionary,
  formatStructuredItem,
  formatStructuredList,
  parseStructuredDictionary,
  parseStructuredItem,
  parseStructuredList,
  type StructuredBareItem,
  type StructuredItem,
  type StructuredMember,
  type StructuredParams,
} from "../../../mod.ts";
import { assertDeepFrozen, itGives, itThrows, show } from "../../support/tables.ts";

const token = (value: string) => ({ type: "token", value }) as const;
const string = (value: string) => ({ type: "string", value }) as const;
const integer = (value: number) => ({ type: "integer", value }) as const;
const decimal = (value: number) => ({ type: "decimal", value }) as const;
const boolean = (value: boolean) => ({ type: "boolean", value }) as const;
const bytes = (text: string) => ({ type: "bytes", value: new TextEncoder().encode(text) }) as const;

function item(bare: StructuredBareItem, params: StructuredParams = {}): StructuredItem {
  return { ...bare, params };
}

function inner(items: StructuredItem[], params: StructuredParams = {}): StructuredMember {
  return { type: "innerList", value: items, params };
}

/** Rows of `[text, value, how it is written if that differs]`, and text that is not valid. */
function itCodes<Value>(
  parse: (text: string) => Value | undefined,
  format: (value: NoInfer<Value>) => string,
  rows: NoInfer<[text: string, value: Value, written?: string]>[],
  invalid: string[],
): void {
  for (const [text, value, written = text] of rows) {
    it(`reads and writes ${show(text)}`, () => {
      assertEquals(parse(text), value);
      assertDeepFrozen(parse(text));
      assertEquals(format(value), written);
    });
  }
  for (const text of invalid) {
    it(`rejects ${show(text)}`, () => assertEquals(parse(text), undefined));
  }
}

describe("structured items", () => {
  itCodes(parseStructuredItem, formatStructuredItem, [
    // RFC 9651 sections 3.1.2 and 3.3
    ["5; foo=bar", item(integer(5), { foo: token("bar") }), "5;foo=bar"],
    ["1; a; b=?0", item(integer(1), { a: boolean(true), b: boolean(false) }), "1;a;b=?0"],
    ["42", item(integer(42))],
    ["4.5", item(decimal(4.5))],
    ['"hello world"', item(string("hello world"))],
    ["foo123/456", item(token("foo123/456"))],
    [
      ":cHJldGVuZCB0aGlzIGlzIGJpbmFyeSBjb250ZW50Lg==:",
      item(bytes("pretend this is binary content.")),
    ],
    ["?1", item(boolean(true))],
    ["@1659578233", item({ type: "date", value: 1659578233 })],
    [
      '%"This is intended for display to %c3%bcsers."',
      item({ type: "displayString", value: "This is intended for display to üsers." }),
    ],
    ["1.0", item(decimal(1))],
    ["1.230", item(decimal(1.23)), "1.23"],
    [" 0002 ", item(integer(2)), "2"],
    ["-999999999999999", item(integer(-999999999999999))],
    ["999999999999.999", item(decimal(999999999999.999))],
    ['"\\"\\\\"', item(string('"\\'))],
    ['%"%25%22\\"', item({ type: "displayString", value: '%"\\' })],
    [":YQ:", item(bytes("a")), ":YQ==:"],
    ["a;x=1;x=2", item(token("a"), { x: integer(2) }), "a;x=2"],
  ], [
    ...["", "a b", "a,b", "\ta", "a ;b", "a;B", "a;", "(a)", "é"],
    ...["1000000000000000", "1000000000000.0", "1.2345", "1.", ".5", "-", "+1", "1e3"],
    ...['"open', '"\\n"', '"é"', '"\t"', "?", "?2", "@1.5", "@"],
    ...[":YQ==", ":Y Q:", ":_-8=:", ":=YQ=:", '%"%C3%BC"', '%"%c3"', '%"%"', "%a"],
  ]);

  // RFC 9651 section 4.1.5 rounds half to even.
  itGives((value: number) => formatStructuredItem(decimal(value)), [
    [0.0015, "0.002"],
    [0.0025, "0.002"],
    [-0.0035, "-0.004"],
    [9.9995, "10.0"],
    [1e-7, "0.0"],
  ]);

  itThrows(formatStructuredItem, [
    [integer(1.5), "whole number"],
    [integer(1e15), "15 digits"],
    [decimal(1e12), "12 whole digits"],
    [decimal(NaN), "decimal"],
    [string("é"), "ASCII"],
    [string("\n"), "ASCII"],
    [token("1a"), "token"],
    [token("a, b"), "token"],
    [{ type: "displayString", value: "\ud83d" }, "displayString"],
    [{ type: "boolean", value: "true" }, "boolean"],
    [item(integer(1), { A: integer(1) }), "key"],
  ]);

  it("codes bytes as @std/encoding does", () => {
    for (let length = 0; length <= 256; length++) {
      const value = new Uint8Array(length).map((_, index) => 255 - index);
      const text = `:${encodeBase64(value)}:`;
      assertEquals(formatStructuredItem({ type: "bytes", value }), text);
      assertEquals(parseStructuredItem(text)?.value, value);
    }
  });

  it("never shares bytes", () => {
    assertNotStrictEquals(
      parseStructuredItem(":YQ==:")?.value,
      parseStructuredItem(":YQ==:")?.value,
    );
  });
});

describe("structured lists", () => {
  itCodes(parseStructuredList, formatStructuredList, [
    // RFC 9651 section 3.1
    ["sugar, tea, rum", [item(token("sugar")), item(token("tea")), item(token("rum"))]],
    ['("foo" "bar"), ("baz"), ()', [
      inner([item(string("foo")), item(string("bar"))]),
      inner([item(string("baz"))]),
      inner([]),
    ]],
    [
      '("foo"; a=1;b=2);lvl=5',
      [inner([item(string("foo"), { a: integer(1), b: integer(2) })], { lvl: integer(5) })],
      '("foo";a=1;b=2);lvl=5',
    ],
    ["", []],
    ['"a,b"\t,\t1', [item(string("a,b")), item(integer(1))], '"a,b", 1'],
  ], ["a,", ",a", "a,,b", "a b", "(a", "(a,b)", "((a))", '(a"b")', "a, é"]);
});

describe("structured dictionaries", () => {
  itCodes(parseStructuredDictionary, formatStructuredDictionary, [
    // RFC 9651 section 3.2
    ['en="Applepie", da=:w4ZibGV0w6ZydGU=:', {
      en: item(string("Applepie")),
      da: item(bytes("Æbletærte")),
    }],
    [
      "a=?0, b, c; foo=bar",
      {
        a: item(boolean(false)),
        b: item(boolean(true)),
        c: item(boolean(true), { foo: token("bar") }),
      },
      "a=?0, b, c;foo=bar",
    ],
    ["rating=1.5, feelings=(joy sadness)", {
      rating: item(decimal(1.5)),
      feelings: inner([item(token("joy")), item(token("sadness"))]),
    }],
    ["", {}],
    ["a=1, b=2, a=3", { a: item(integer(3)), b: item(integer(2)) }, "a=3, b=2"],
  ], ["A=1", "1a=1", "a =1", "a= 1", "a=", "a=1,", "=1"]);

  itThrows(formatStructuredDictionary, [[{ "a, b": integer(1) }, "key"], [
    { "": integer(1) },
    "key",
  ]]);

  it("inherits no key", () => {
    assertEquals("constructor" in parseStructuredDictionary("a")!, false);
    assertEquals(Object.keys(parseStructuredDictionary("constructor")!), ["constructor"]);
  });
});
