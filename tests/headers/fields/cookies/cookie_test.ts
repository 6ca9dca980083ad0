// The expected values follow RFC 6265.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Cookie, getCookie, parseCookiePairs } from "../../../../mod.ts";
import { asBytes, reader } from "../../../support/messages.ts";
import { itGives, itReads, itRefuses, itSays, itWrites } from "../../../support/tables.ts";
import { itNeverLeaks } from "../../../support/wrong_input.ts";

describe("Cookie", () => {
  itReads(Cookie, [
    // RFC 6265 section 3.1
    ["SID=31d4d96e407aad42; lang=en-US", { SID: "31d4d96e407aad42", lang: "en-US" }],
    ['a="b"; c=%20; d=e=;f = ;', { a: '"b"', c: "%20", d: "e=", f: "" }],
    ["a=; a=2; A=3", { a: "", A: "3" }],
    ['a="open; b=1,2', { a: '"open', b: "1,2" }],
    ["a=\xc3\xa0", { a: "\xc3\xa0" }],
    ["flag; =1; a=\0; b=2", { b: "2" }, "error"],
    ["", undefined],
  ]);
  itWrites(Cookie, [[{ a: "1", b: undefined, c: "" }, "a=1; c="], ["a=1;a=2", "a=1;a=2"]]);
  itRefuses(Cookie, [{ a: "1; admin=1" }, { "a=b": "c" }, { "": "a" }, { a: " b" }, { a: 1 }, [
    "a=1",
  ]]);

  it("treats __proto__ and constructor as ordinary names", () => {
    const cookies = Cookie.parse("__proto__=1; constructor=2")!;
    assertEquals([Cookie.format(cookies), "toString" in cookies], [
      "__proto__=1; constructor=2",
      false,
    ]);
  });

  it("appends with a semicolon", () => {
    const headers = new Headers();
    Cookie.append(headers, { a: "1" });
    Cookie.append(headers, "b=2");
    assertEquals(headers.get("cookie"), "a=1; b=2");
  });
});

describe("parseCookiePairs", () => {
  itGives(parseCookiePairs, [["", []], ["a=1; b; a=%32", [["a", "1"], ["a", "%32"]]]]);
});

describe("getCookie", () => {
  itGives((cookie: string) => getCookie(reader({ cookie }), "id"), [
    ["sid=1; ID=2; x=id=3; id=4; id=5", "4"],
    ["a=1;\tid =2", "2"],
    ["a=1; b=id; c=2", undefined],
    ["a=1; b=2", undefined],
    ["id=", ""],
    ['id="a%20b"', "a b"],
    ['id="', '"'],
    ["id=a+b%2541%", "a+b%41%"],
    ["id=報", "報"],
    [asBytes("id=報"), "報"],
    ["id", undefined],
    ["a=\x01; id=1\x7f; id=2", "2"],
    ["id=1".padEnd(131_073, ";"), undefined],
  ]);

  it("finds nothing under an empty or missing name", () => {
    const from = reader({ cookie: "=1; a=2" });
    assertEquals([getCookie(from, ""), getCookie(from, undefined as never)], [
      undefined,
      undefined,
    ]);
  });
});

describe("Cookie: invalid input", () => {
  itSays(Cookie, [["a=1; flag; b=2", "error", "at position 2"]]);
  itNeverLeaks(getCookie, () => [new Headers({ cookie: "a=b" }), "a"]);
  itNeverLeaks(parseCookiePairs, () => ["a=b"]);
});
