import { assert, assertEquals } from "@std/assert";
import { decodeBase64, encodeBase64 } from "@std/encoding";
import { describe, it } from "@std/testing/bdd";
import { decodeWords, encodeWords } from "../../../mod.ts";
import { itGives, show } from "../../support/tables.ts";

describe("decodeWords", () => {
  itGives(decodeWords, [
    // RFC 2047 sections 2 and 8
    ["=?iso-8859-1?q?this=20is=20some=20text?=", "this is some text"],
    ["=?US-ASCII?Q?Keith_Moore?=", "Keith Moore"],
    ["=?ISO-8859-1?Q?Keld_J=F8rn_Simonsen?=", "Keld Jørn Simonsen"],
    ["=?ISO-8859-1?Q?Andr=E9?= Pirard", "André Pirard"],
    [
      "=?ISO-8859-1?B?SWYgeW91IGNhbiByZWFkIHRoaXMgeW8=?=\r\n " +
      "=?ISO-8859-2?B?dSB1bmRlcnN0YW5kIHRoZSBleGFtcGxlLg==?=",
      "If you can read this you understand the example.",
    ],
    [
      "=?iso-8859-8?b?7eXs+SDv4SDp7Oj08A==?=",
      "\u05dd\u05d5\u05dc\u05e9 \u05df\u05d1 \u05d9\u05dc\u05d8\u05e4\u05e0",
    ],
    ["(=?ISO-8859-1?Q?a?=)", "(a)"],
    ["(=?ISO-8859-1?Q?a?= b)", "(a b)"],
    ["(=?ISO-8859-1?Q?a?= =?ISO-8859-1?Q?b?=)", "(ab)"],
    ["(=?ISO-8859-1?Q?a?=  =?ISO-8859-1?Q?b?=)", "(ab)"],
    ["(=?ISO-8859-1?Q?a?=\r\n    =?ISO-8859-1?Q?b?=)", "(ab)"],
    ["(=?ISO-8859-1?Q?a_b?=)", "(a b)"],
    ["(=?ISO-8859-1?Q?a?= =?ISO-8859-2?Q?_b?=)", "(a b)"],
    // RFC 2231 section 5
    ["=?US-ASCII*EN?Q?Keith_Moore?=", "Keith Moore"],
    ["=?ISO-2022-JP?B?GyRCRnwbKEI=?= =?ISO-2022-JP?B?GyRCS1wbKEI=?=", "日本"],
    ["=?UTF-8?Q?a?= b =?UTF-8?Q?c?=", "a b c"],
    [" =?UTF-8?Q?a?= ", " a "],
    ["=?UTF-8?Q?%41=5F=3D41?=", "%41_=41"],
    // Missing padding, and a character that is split between two words.
    ["=?UTF-8?B?YQ?=", "a"],
    ["=?UTF-8?B?YQ=?=", "a"],
    ["=?UTF-8?Q?=E2=82?= =?UTF-8?B?rA==?=", "€"],
    // A word that cannot be decoded stays.
    ["=?UTF-8?B?!!!!?=", "=?UTF-8?B?!!!!?="],
    ["=?UTF-8?B?Y?=", "=?UTF-8?B?Y?="],
    ["=?UTF-8?X?a?=", "=?UTF-8?X?a?="],
    ["=?UTF-8?Q?a", "=?UTF-8?Q?a"],
    ["=?UTF-8?Q?=FF?=", "=?UTF-8?Q?=FF?="],
    ["=?unknown?Q?a?= =?UTF-8?Q?b?=", "=?unknown?Q?a?= b"],
  ]);
});

describe("encodeWords", () => {
  itGives((text: string, encoding: "B" | "Q") => encodeWords(text, { encoding }), [
    ["", "B", ""],
    ["plain text", "Q", "plain text"],
    ["€", "B", "=?UTF-8?B?4oKs?="],
    ["é a_b=c?", "Q", "=?UTF-8?Q?=C3=A9_a=5Fb=3Dc=3F?="],
    ["a\r\nb", "Q", "=?UTF-8?Q?a=0D=0Ab?="],
    ["\ud83d", "Q", "=?UTF-8?Q?=EF=BF=BD?="],
  ]);

  for (
    const text of ["報告 😀 ".repeat(30), "=?UTF-8?Q?a?=", " é ", "\ufeffa", `${"a".repeat(200)}é`]
  ) {
    for (const encoding of ["B", "Q"] as const) {
      it(`writes ${show(text)} as ${encoding} words that each stand alone`, () => {
        const encoded = encodeWords(text, { encoding });
        const words = encoded.split(" ");
        assert(
          words.every((word) => word.length <= 75 && /^=\?UTF-8\?[BQ]\?[!->@-~]+\?=$/.test(word)),
        );
        assertEquals(words.map(decodeWords).join(""), text);
        assertEquals(decodeWords(encoded), text);
      });
    }
  }
});

describe("words in unknown charsets", () => {
  const unknown = (count: number) =>
    Array.from({ length: count }, (_, at) => `=?x${at}?q?a?=`).join(" ");

  // RFC 2047 section 6.2: such a word may be shown as it is.
  it("stay, and leave the words after them readable", () => {
    assertEquals(decodeWords(`${unknown(5)} =?UTF-8?Q?b?=`), `${unknown(5)} b`);
  });

  it("end the decoding when there are dozens", () => {
    const text = `${unknown(100)} =?UTF-8?Q?b?=`;
    assertEquals(decodeWords(text), text);
  });
});

describe("base64 in encoded words", () => {
  // Every length of padding, and both of the characters that base64url changes.
  const texts = Array.from(
    { length: 100 },
    (_, length) => `é${"?>~ÿ報".repeat(20).slice(0, length)}`,
  );

  it("is read as @std/encoding writes it", () => {
    for (const text of texts) assertEquals(decodeWords(`=?UTF-8?B?${encodeBase64(text)}?=`), text);
  });

  it("is written as @std/encoding reads it", () => {
    for (const text of texts) {
      const payloads = encodeWords(text).split(" ").map((word) => word.split("?")[3]!);
      const bytes = payloads.map((payload) => decodeBase64(payload));
      assertEquals(bytes.map((part) => new TextDecoder().decode(part)).join(""), text);
      assertEquals(bytes.map((part) => encodeBase64(part)), payloads);
    }
  });
});
