import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  isToken,
  joinList,
  percentDecode,
  percentEncode,
  quote,
  quoteIfNeeded,
  splitList,
  unquote,
} from "../../../mod.ts";
import { itGives, itThrows } from "../../support/tables.ts";

const LATIN_1 = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code));

describe("isToken", () => {
  it("takes exactly the tchar of RFC 9110 section 5.6.2", () => {
    assertEquals(
      LATIN_1.filter(isToken).join(""),
      "!#$%&'*+-.0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ^_`abcdefghijklmnopqrstuvwxyz|~",
    );
  });
  itGives(isToken, [["gzip", true], ["", false], ["a b", false], ["a\n", false], [
    "\u212a",
    false,
  ]]);
});

describe("quote", () => {
  itGives(quote, [
    ["", '""'],
    ["token", '"token"'],
    ['say "hi"', '"say \\"hi\\""'],
    ["C:\\dir\\", '"C:\\\\dir\\\\"'],
    ["a\tb", '"a\tb"'],
    ["$& $1", '"$& $1"'],
  ]);
  itThrows(quote, [["a\r\nb", "control"], ["\0", "control"], ["\x7f", "control"]]);

  it("is undone by unquote, for every character that it takes", () => {
    const text = `\t${LATIN_1.slice(0x20).join("").replace("\x7f", "")}`;
    assertEquals(unquote(quote(text)), text);
  });
});

describe("quoteIfNeeded", () => {
  itGives(quoteIfNeeded, [["utf-8", "utf-8"], ["", '""'], ["a/b", '"a/b"'], ['"a"', '"\\"a\\""']]);
  itThrows(quoteIfNeeded, [["a\nb", "control"]]);
});

describe("unquote", () => {
  itGives(unquote, [
    ['"a b"', "a b"],
    ['""', ""],
    ['"\\a\\\\\\""', 'a\\"'],
    // Not one quoted string.
    ["plain\\n", "plain\\n"],
    ["", ""],
    ['"', '"'],
    ['"open', '"open'],
    ['"open\\"', '"open\\"'],
    ['"a" "b"', '"a" "b"'],
  ]);
});

describe("splitList", () => {
  itGives(splitList, [
    // RFC 9110 sections 5.6.1.2 and 5.5
    ["foo,bar", ["foo", "bar"]],
    ["foo ,bar,", ["foo", "bar"]],
    ["foo , ,bar,charlie", ["foo", "bar", "charlie"]],
    ["", []],
    [",", []],
    [",   ,", []],
    ['"Sat, 04 May 1996", "Wed, 14 Sep 2005"', ['"Sat, 04 May 1996"', '"Wed, 14 Sep 2005"']],
    ['a;x="1,\\",2",\tb', ['a;x="1,\\",2"', "b"]],
    ['"a\\\\", b', ['"a\\\\"', "b"]],
    ['a, "open, b', ["a", '"open, b']],
    // 0xA0 is the last byte of "à", and not whitespace.
    ["\xc3\xa0, b", ["\xc3\xa0", "b"]],
  ]);
  it("gives a frozen list", () => assert(Object.isFrozen(splitList("a, b"))));
});

describe("joinList", () => {
  itGives(joinList, [[[], ""], [["a"], "a"], [["a", "", 'b;c="d,e"'], 'a, b;c="d,e"']]);
  itThrows(joinList, [[["a,b"], "comma"], [['"open', "b"], "quote"], [["a\r\nb: c"], "control"]]);
});

describe("percentEncode", () => {
  it("leaves exactly the unreserved characters of RFC 3986", () => {
    assertEquals(
      LATIN_1.filter((character) => percentEncode(character) === character).join(""),
      "-.0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz~",
    );
  });
  itGives(percentEncode, [
    // RFC 3986 section 2.5
    ["À", "%C3%80"],
    ["ア", "%E3%82%A2"],
    ["😀", "%F0%9F%98%80"],
    ["100% a+b", "100%25%20a%2Bb"],
    ["!'()*", "%21%27%28%29%2A"],
    ["\r\n", "%0D%0A"],
    ["\ud83d.", "%EF%BF%BD."],
  ]);
});

describe("percentDecode", () => {
  itGives(percentDecode, [
    ["%E3%82%a2", "ア"],
    ["a+b", "a+b"],
    ["%2541", "%41"],
    ["%EF%BB%BFa", "\ufeffa"],
    // What cannot be decoded stays, and spoils nothing beside it.
    ["%", "%"],
    ["%4", "%4"],
    ["%zz%41", "%zzA"],
    ["%E9%20%C3%A9", "%E9 é"],
    ["%E3%82", "%E3%82"],
    ["%C0%AF", "%C0%AF"],
    ["%ED%A0%BD", "%ED%A0%BD"],
    ["%C3%A9%A9", "é%A9"],
  ]);
});
