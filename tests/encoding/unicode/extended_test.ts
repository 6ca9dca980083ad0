import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  decodeExtValue,
  encodeExtValue,
  encodeParameter,
  type EncodeParameterOptions,
  isToken,
  parseHeaderValue,
} from "../../../mod.ts";
import { assertRefused, itGives, itThrows, show } from "../../support/tables.ts";

const paramsOf = (text: string) => parseHeaderValue(text, { paramsOnly: true }).params;

describe("decodeExtValue", () => {
  itGives(decodeExtValue, [
    // RFC 8187 section 3.2.3, and RFC 5987 before it
    ["utf-8'en'%C2%A3%20rates", { value: "£ rates", charset: "utf-8", language: "en" }],
    ["UTF-8''%c2%a3%20and%20%e2%82%ac%20rates", { value: "£ and € rates", charset: "utf-8" }],
    ["iso-8859-1'en'%A3%20rates", { value: "£ rates", charset: "iso-8859-1", language: "en" }],
    ["Shift_JIS''%93%FA%96%7B", { value: "日本", charset: "shift_jis" }],
    ["EUC-KR''%C7%D1", { value: "한", charset: "euc-kr" }],
    ["KOI8-R''%CD%C9%D2", { value: "мир", charset: "koi8-r" }],
    ["windows-1252''%80", { value: "€", charset: "windows-1252" }],
    ["UTF-8''", { value: "", charset: "utf-8" }],
    ["UTF-8''a+%2541", { value: "a+%41", charset: "utf-8" }],
    ["", undefined],
    ["plain", undefined],
    ["UTF-8'a", undefined],
    ["''a", undefined],
    ["no-such-charset''a", undefined],
    ["UTF-8''%", undefined],
    ["UTF-8''%G1", undefined],
    ["UTF-8''%E4", undefined],
    ["UTF-8''%C0%AF", undefined],
    ["iso-8859-1''%E2%82%AC", undefined],
  ]);
});

describe("encodeExtValue", () => {
  itGives((text: string, language: string | undefined) => encodeExtValue(text, language), [
    ["£ rates", "en", "UTF-8'en'%C2%A3%20rates"],
    ["£ and € rates", undefined, "UTF-8''%C2%A3%20and%20%E2%82%AC%20rates"],
    ["'*%()", undefined, "UTF-8''%27%2A%25%28%29"],
    ["\udc00", undefined, "UTF-8''%EF%BF%BD"],
  ]);
  itThrows((language) => encodeExtValue("a", language), [["en'", "language"], [
    "en; a=b",
    "language",
  ]]);

  it("keeps a leading byte order mark", () => {
    assertEquals(decodeExtValue(encodeExtValue("\ufeffa"))?.value, "\ufeffa");
  });
});

describe("reading starred parameters", () => {
  itGives(paramsOf, [
    // RFC 2231 sections 3, 4 and 4.1
    ['URL*0="ftp://"; URL*1="cs.utk.edu/pub/moore/bulk-mailer/bulk-mailer.tar"', {
      url: "ftp://cs.utk.edu/pub/moore/bulk-mailer/bulk-mailer.tar",
    }],
    ["title*=us-ascii'en-us'This%20is%20%2A%2A%2Afun%2A%2A%2A", { title: "This is ***fun***" }],
    [
      "title*0*=us-ascii'en'This%20is%20even%20more%20; title*1*=%2A%2A%2Afun%2A%2A%2A%20; " +
      `title*2="isn't it!"`,
      { title: "This is even more ***fun*** isn't it!" },
    ],
    // RFC 8187 section 4.2
    [`title="EURO exchange rates"; title*=utf-8''%e2%82%ac%20exchange%20rates`, {
      title: "€ exchange rates",
    }],
    ["a*=UTF-8''star; a=plain", { a: "star" }],
    ["a*1=y; a*0=x", { a: "xy" }],
    ["A*0=x; a*1=y; b*0=z", { a: "xy", b: "z" }],
    // Bytes are joined before they are decoded.
    ["a*0*=UTF-8''%E2; a*1*=%82; a*2*=%AC", { a: "€" }],
    ["a*0*=Shift_JIS''%93; a*1*=%FA", { a: "日" }],
    // Only a starred section is percent-coded.
    ["a*0*=UTF-8''%41; a*1=%41", { a: "A%41" }],
    ["a*0=%41", { a: "%41" }],
    // A gap ends the value, and a bad one leaves the plain parameter.
    ["a*0=x; a*2=z", { a: "x" }],
    ["a*1=y; b=1", { b: "1" }],
    ["a*0=x; a*99999999999999999999=z", { a: "x" }],
    ["a=plain; a*=UTF-8''%E4", { a: "plain" }],
    ["a=plain; a*=no-such-charset''x", { a: "plain" }],
    ["a*=UTF-8''x%0D%0Ay", { a: "x__y" }],
  ]);

  it("orders sections by number, not as text", () => {
    const sections = [..."abcdefghijkl"].map((letter, index) => `p*${index}=${letter}`);
    assertEquals(paramsOf(sections.sort().join("; ")).p, "abcdefghijkl");
  });
});

describe("encodeParameter", () => {
  const encode = (text: string, options: EncodeParameterOptions) =>
    encodeParameter("p", text, options);
  itGives(encode, [
    ["token", {}, [["p", "token"]]],
    ["a b", {}, [["p*", "UTF-8''a%20b"]]],
    ["token", { language: "en" }, [["p*", "UTF-8'en'token"]]],
    ["abc", { maxLength: 3 }, [["p", "abc"]]],
    ["abcde", { maxLength: 2 }, [["p*0", "ab"], ["p*1", "cd"], ["p*2", "e"]]],
    ["€€", { maxLength: 20 }, [["p*0*", "UTF-8''%E2%82%AC"], ["p*1*", "%E2%82%AC"]]],
  ]);

  itThrows((name) => encodeParameter(name, "a"), [["a b", "token"], ["", "token"], ["a*", "star"]]);

  itThrows((name) => encodeParameter(name, "a b"), [["charset", "token"], ["Boundary", "token"]]);

  it("refuses a length that no section can keep to", () => {
    for (const maxLength of [0, -1, NaN, 8]) {
      assertRefused(() => encode("€", { maxLength }), "maxLength");
    }
  });

  for (const text of ["", "報告 😀 100%.txt", 'it\'s; a="b"', "%41".repeat(30), "é".repeat(200)]) {
    it(`cuts ${show(text)} into tokens that are read back`, () => {
      for (const maxLength of [12, 13, 40]) {
        const pairs = encode(text, { language: "ja", maxLength });
        assert(pairs.every(([, section]) => isToken(section) && section.length <= maxLength));
        assertEquals(paramsOf(pairs.map((pair) => pair.join("=")).join("; ")), { p: text });
      }
    });
  }
});
