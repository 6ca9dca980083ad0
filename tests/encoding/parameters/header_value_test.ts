import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  formatHeaderValue,
  type HeaderValueInit,
  type HeaderValueOptions,
  parseHeaderValue,
  parseHeaderValues,
} from "../../../mod.ts";
import { asBytes } from "../../support/messages.ts";
import { assertDeepFrozen, assertRefused, itGives, itThrows, show } from "../../support/tables.ts";

describe("parseHeaderValue", () => {
  itGives((text: string) => parseHeaderValue(text), [
    // RFC 9110 section 8.3.1
    ["text/html;charset=utf-8", { value: "text/html", params: { charset: "utf-8" } }],
    ['Text/HTML;Charset="utf-8"', { value: "Text/HTML", params: { charset: "utf-8" } }],
    ["", { value: "", params: {} }],
    [" a ;; b = c ; ", { value: "a", params: { b: "c" } }],
    ['"a;b"; c="d;\\"e"', { value: "a;b", params: { c: 'd;"e' } }],
    ["id=a=b; Secure", { name: "id", value: "a=b", params: { secure: true } }],
    ["id=", { name: "id", value: "", params: {} }],
    ['"a=b"', { value: "a=b", params: {} }],
    ["a%20b", { value: "a%20b", params: {} }],
    ['a; b=""; c=0', { value: "a", params: { b: "", c: "0" } }],
    ["a; b=1; B=2", { value: "a", params: { b: "1" } }],
    ["a; =1; b c=2; d=3", { value: "a", params: { d: "3" } }],
    ['a; b="open', { value: "a", params: { b: "open" } }],
    ['a; b="\0"; c=1', { value: "a", params: { c: "1" } }],
    ['報; b="告"', { value: "報", params: { b: "告" } }],
    [asBytes('voilà; b="告"; c=à'), { value: "voilà", params: { b: "告", c: "à" } }],
  ]);

  itGives((text: string, options: HeaderValueOptions) => parseHeaderValue(text, options), [
    ["a%20b; c=%20", { decode: true }, { value: "a b", params: { c: "%20" } }],
    ["15%", { decode: true }, { value: "15%", params: {} }],
    ["a=1; b", { paramsOnly: true }, { value: "", params: { a: "1", b: true } }],
    ['a, b=";", c', { separator: "," }, { value: "a", params: { b: ";", c: true } }],
    ["a; bc=de", { maxNameLength: 2, maxValueLength: 2 }, { value: "a", params: { bc: "de" } }],
  ]);

  it("throws past a limit that the caller set", () => {
    assertRefused(() => parseHeaderValue("a; bcd=1", { maxNameLength: 2 }), "longer than 2");
    assertRefused(() => parseHeaderValue("a; b=123", { maxValueLength: 2 }), "longer than 2");
  });

  it("gives frozen data that inherits nothing", () => {
    const value = parseHeaderValue("a; __proto__=1; constructor=2");
    assertDeepFrozen(value);
    assertEquals(Object.entries(value.params), [["__proto__", "1"], ["constructor", "2"]]);
    assertEquals("toString" in value.params, false);
    assertEquals("toString" in parseHeaderValue("a").params, false);
  });
});

describe("parseHeaderValues", () => {
  const mains = (text: string) => parseHeaderValues(text).map(({ name, value }) => name ?? value);
  itGives(mains, [
    ["", []],
    ["a, b;c=1,d=2", ["a", "b", "d"]],
    [", a,, b,", ["a", "b"]],
    ["text/html, text/plain;q=0.5", ["text/html", "text/plain"]],
    ['a; b="c, d=1", e', ["a", "e"]],
    ["a=1; Expires=Wed, 09 Jun 2021 10:18:14 GMT, b=2", ["a", "b"]],
    ["a=1; Expires=Sunday, 06-Nov-94 08:49:37 GMT; Secure, b", ["a", "b"]],
  ]);

  it("applies the options to each value, and freezes all", () => {
    const values = parseHeaderValues("a=%31, b=%32", { decode: true });
    assertEquals(values.map(({ value }) => value), ["1", "2"]);
    assertDeepFrozen(values);
  });
});

describe("formatHeaderValue", () => {
  const format = (init: HeaderValueInit, options: HeaderValueOptions) =>
    formatHeaderValue(init, options);
  itGives(format, [
    [{ value: "text/html", params: { charset: "utf-8" } }, {}, "text/html; charset=utf-8"],
    [{ value: "a", params: { b: true, c: false, d: undefined } }, {}, "a; b"],
    [{ value: "a", params: { b: 0, c: "" } }, {}, 'a; b=0; c=""'],
    [{ value: "a", params: { b: "€" } }, {}, "a; b*=UTF-8''%E2%82%AC"],
    [{ name: "id", value: "a; b" }, {}, 'id="a; b"'],
    [{ name: "id", value: "a; b" }, { encode: true }, "id=a%3B%20b"],
    [{ params: { a: 1, b: true } }, { paramsOnly: true }, "a=1; b"],
    [{ params: { a: 1, b: true } }, { paramsOnly: true, separator: ", " }, "a=1, b"],
    [{ value: "a", params: { b: 1 } }, { separator: ";" }, "a;b=1"],
  ]);

  itThrows(formatHeaderValue, [
    [{ value: "a\r\nb: c" }, "control"],
    [{ value: "a", params: { b: "\n" } }, "control"],
    [{ value: "a", params: { "b=1; c": "2" } }, "token"],
    [{ value: "a", params: { b: {} } }, "text"],
    [{ name: "a b", value: "c" }, "token"],
    [{ value: 1 }, "text"],
  ]);

  itThrows((options) => formatHeaderValue({ value: "a", params: { bcd: "efg" } }, options), [
    [{ maxNameLength: 2 }, "longer than 2"],
    [{ maxValueLength: 2 }, "longer than 2"],
    [{ separator: "\r\n" }, "separator"],
  ]);

  for (
    const text of ["a; b=c", "a, b", 'a"b', "a\\", " a ", "a=b", '"a"', "報告", "é", "%41", ""]
  ) {
    it(`keeps ${show(text)} from becoming syntax`, () => {
      const value = { value: text, params: { p: text } };
      assertEquals(parseHeaderValues(formatHeaderValue(value)), [value]);
    });
  }
});
