import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { decodeBase64, isBase64, textOrBytes } from "../../../encoding/text/base64.ts";
import { hex } from "../../support/sample.ts";
import { itGives } from "../../support/tables.ts";

describe("isBase64", () => {
  it("agrees with the platform on every short text", () => {
    let texts = [""];
    for (let length = 0; length <= 6; length++) {
      for (const text of texts) {
        assertEquals(isBase64(text), decodeBase64(text) !== undefined, text);
      }
      texts = texts.flatMap((text) => [..."A=-"].map((last) => text + last));
    }
  });
});

describe("textOrBytes", () => {
  itGives(textOrBytes, [
    ["a", "a"],
    ["\xc3\xa9", "é"],
    ["\xef\xbb\xbf\xef\xbf\xbd", "\ufeff\ufffd"],
    ["\xc3", hex("c3")],
    ["\xed\xa0\x80", hex("eda080")],
  ]);
});
