import { describe } from "@std/testing/bdd";
import * as lib from "../../mod.ts";
import { itNeverLeaks } from "../support/wrong_input.ts";

describe("the codecs", () => {
  const ofText = [
    lib.decodeExtValue,
    lib.decodeFilename,
    lib.decodeWords,
    lib.isToken,
    lib.parseCookieDate,
    lib.parseHttpDate,
    lib.parseStructuredDictionary,
    lib.parseStructuredItem,
    lib.parseStructuredList,
    lib.percentDecode,
    lib.percentEncode,
    lib.quote,
    lib.quoteIfNeeded,
    lib.safeFilename,
    lib.splitList,
    lib.unquote,
  ];
  for (const codec of ofText) itNeverLeaks(codec, () => ["a"]);

  const options = {
    separator: ";",
    encode: true,
    decode: true,
    maxNameLength: 9,
    maxValueLength: 9,
  };
  const item = { type: "token", value: "a", params: { b: { type: "integer", value: 1 } } };
  itNeverLeaks(lib.encodeExtValue, () => ["é", "fr"]);
  itNeverLeaks(lib.encodeFilename, () => ["é", "fr"]);
  itNeverLeaks(lib.encodeParameter, () => ["a", "é", { language: "fr", maxLength: 20 }]);
  itNeverLeaks(lib.encodeWords, () => ["é", { encoding: "Q" }]);
  itNeverLeaks(lib.parseHeaderValue, () => ["a; b=c", options]);
  itNeverLeaks(lib.parseHeaderValues, () => ["a; b=c", options]);
  itNeverLeaks(
    lib.formatHeaderValue,
    () => [{ name: "a", value: "b", params: { c: "d" } }, options],
  );
  itNeverLeaks(lib.formatHttpDate, () => [{ epochSeconds: 1 }]);
  itNeverLeaks(lib.formatStructuredItem, () => [item]);
  itNeverLeaks(lib.formatStructuredList, () => [[{ type: "innerList", value: [item] }]]);
  itNeverLeaks(lib.formatStructuredDictionary, () => [{ a: item }]);
  itNeverLeaks(lib.joinList, () => [["a"]]);
});
