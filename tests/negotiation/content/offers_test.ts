import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  negotiate,
  negotiateCharset,
  negotiateEncoding,
  negotiateLanguage,
  negotiateType,
  rankByQuality,
  rankCharsets,
  rankEncodings,
  rankLanguages,
  rankTypes,
} from "../../../mod.ts";
import { reader, request } from "../../support/messages.ts";
import { typed } from "../../support/types.ts";

describe("results have the literal type of the offers", () => {
  const from = request();

  it("for one offer", () => {
    assertEquals(typed<"a/b" | "c/d" | undefined>()(negotiateType(from, ["a/b", "c/d"])), "a/b");
    assertEquals(typed<"en" | "fr" | undefined>()(negotiateLanguage(from, ["en", "fr"])), "en");
    assertEquals(typed<"br" | undefined>()(negotiateEncoding(from, ["br"])), undefined);
    assertEquals(typed<"utf-8" | undefined>()(negotiateCharset(from, ["utf-8"])), "utf-8");
  });

  it("for a ranking", () => {
    assertEquals(typed<"a/b"[]>()(rankTypes(from, ["a/b"])), ["a/b"]);
    assertEquals(typed<("en" | "fr")[]>()(rankLanguages(from, ["en", "fr"])), ["en", "fr"]);
    assertEquals(typed<"br"[]>()(rankEncodings(from, ["br"])), []);
    assertEquals(typed<"utf-8"[]>()(rankCharsets(from, ["utf-8"])), ["utf-8"]);
    assertEquals(typed<"a"[]>()(rankByQuality(undefined, ["a"])), ["a"]);
  });

  it("for a variant, with the caller's own properties", () => {
    const { variant } = negotiate(from, [{ language: "en", page: 1 }, { language: "fr", page: 2 }]);
    assertEquals(typed<1 | 2 | undefined>()(variant?.page), 1);
  });

  it("so a forgotten refusal or a misspelt result does not compile", () => {
    const result = negotiateLanguage(from, ["en", "fr"]);
    // @ts-expect-error: there may be no result.
    const language: string = result;
    // @ts-expect-error: "de" was not offered.
    assertEquals([language, result === "de"], ["en", false]);
  });
});

const DIMENSIONS = [
  ["accept", negotiateType, "text/html", "text/plain"],
  ["accept-language", negotiateLanguage, "en", "fr"],
  ["accept-encoding", negotiateEncoding, "gzip", "br"],
  ["accept-charset", negotiateCharset, "utf-8", "koi8-r"],
] as const;

for (const [field, choose, liked, other] of DIMENSIONS) {
  describe(`offers for ${field}`, () => {
    const from = request({ [field]: `${liked}, ${other};q=0.5` });

    it("may change between calls", () => {
      const offers: string[] = [];
      const expectAlways = (expected: string | undefined) => {
        for (let round = 0; round < 300; round++) assertEquals(choose(from, offers), expected);
      };
      expectAlways(undefined);
      offers.push(other);
      expectAlways(other);
      offers.push(liked);
      expectAlways(liked);
      offers.reverse();
      expectAlways(liked);
      offers[0] = liked.toUpperCase();
      expectAlways(liked.toUpperCase());
      offers[0] = `${liked}z`;
      expectAlways(other);
      offers.pop();
      expectAlways(undefined);
    });

    it("may be many lists in turn, short and long", () => {
      const lists = Array.from(
        { length: 40 },
        (_, count) => [...Array(count * 5).fill(other), liked],
      );
      for (let round = 0; round < 3; round++) {
        for (const offers of lists) assertEquals(choose(from, Object.freeze(offers)), liked);
      }
    });

    it("are not matched against a field over the size limit", () => {
      const padded = (length: number) => reader({ [field]: `${liked},`.padEnd(length, ",") });
      assertEquals(choose(padded(131_072), [other, liked]), liked);
      assertEquals(choose(padded(131_073), [other, liked]), choose(reader({}), [other, liked]));
    });
  });
}

describe("the same text and offers in two fields", () => {
  it("give each field's own answer", () => {
    const from = request({ "accept-language": "aa, bb", "accept-encoding": "aa, bb" });
    for (let round = 0; round < 300; round++) {
      assertEquals(negotiateLanguage(from, ["bb", "aa"]), "aa");
      assertEquals(negotiateEncoding(from, ["bb", "aa"]), "bb");
    }
  });
});
