import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { negotiateType, rankTypes } from "../../../mod.ts";
import { assertRefused } from "../../support/tables.ts";
import { rankingTable } from "./ranking.ts";

const itRanks = rankingTable("accept", negotiateType, rankTypes);
const HTML = "text/html", JSON = "application/json", PLAIN = "text/plain", PNG = "image/png";

describe("types: weights", () => {
  itRanks([
    // RFC 9110 section 12.5.1
    ["audio/*; q=0.2, audio/basic", ["audio/ogg", HTML, "audio/basic"], [
      "audio/basic",
      "audio/ogg",
    ]],
    [
      "text/plain; q=0.5, text/html, text/x-dvi; q=0.8, text/x-c",
      [PLAIN, "text/x-dvi", "text/x-c", HTML],
      [HTML, "text/x-c", "text/x-dvi", PLAIN],
    ],
    [
      "text/*;q=0.3, text/plain;q=0.7, text/plain;format=flowed, text/plain;format=fixed;q=0.4, */*;q=0.5",
      [HTML, "text/plain;format=fixed", "image/jpeg", PLAIN, "text/plain;format=flowed"],
      ["text/plain;format=flowed", PLAIN, "image/jpeg", "text/plain;format=fixed", HTML],
    ],
    ["text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8", [JSON, HTML], [HTML, JSON]],
    ["*/*, text/html;q=0.1", [HTML, JSON], [JSON, HTML]],
    ["text/html;q=0.001, text/plain;q=0.002", [HTML, PLAIN], [PLAIN, HTML]],
    ["TEXT/html;Q=0.5, image/PNG", ["Text/HTML", PNG], [PNG, "Text/HTML"]],
    ["text/htm, text/html5, tex/*", [HTML], []],
    [HTML, [], []],
  ]);
});

describe("types: q=0 refuses, and no wildcard revives", () => {
  itRanks([
    ["text/html;q=0, */*", [HTML, JSON], [JSON]],
    ["*/*, text/*;q=0.000", [HTML, JSON], [JSON]],
    ["text/*;q=0, text/html", [PLAIN, HTML], [HTML]],
    ["*/*;q=0", [HTML], []],
    ["text/html;q=0", [HTML, JSON], []],
    ["text/html;q=0.0001", [HTML], [HTML]],
  ]);
});

describe("types: an absent or unusable field accepts everything", () => {
  const fields = [undefined, "", " , ", "html", "text/", "/html", "*/html", "image/png;q=high"];
  itRanks(fields.map((text) => [text, [JSON, HTML], [JSON, HTML]]));
});

describe("types: ties go to the closer match, the client's order, then the offers'", () => {
  itRanks([
    ["*/*, text/*, text/plain", [JSON, HTML, PLAIN], [PLAIN, HTML, JSON]],
    ["application/json, text/html", [HTML, JSON], [JSON, HTML]],
    ["image/*, text/*", [HTML, PNG], [PNG, HTML]],
    ["text/*", [PLAIN, HTML], [PLAIN, HTML]],
    ["text/*", [HTML, PLAIN], [HTML, PLAIN]],
  ]);
});

describe("types: a range's parameters must be on the offer", () => {
  itRanks([
    ["text/html;level=1", [HTML, "text/html;level=2", "text/html; Level=1"], [
      "text/html; Level=1",
    ]],
    ['text/html;level="1"', ["text/html;a=b;level=1"], ["text/html;a=b;level=1"]],
    [HTML, ["text/html; level=1"], ["text/html; level=1"]],
    ["text/html;level=1;q=0, text/html", ["text/html;level=1", HTML], [HTML]],
    ["text/*;a=1", [PLAIN, "text/html;a=1"], ["text/html;a=1"]],
    ["text/html;constructor=1", [HTML], []],
    // Except a charset, where the offer has none.
    ["text/html;charset=utf-8", [HTML], [HTML]],
    ["text/html;charset=utf-8", ["text/html;charset=latin1"], []],
    ["text/html;charset=UTF8", [HTML, "text/html;charset=utf-8"], [
      "text/html;charset=utf-8",
      HTML,
    ]],
  ]);
});

describe("types: sloppy senders", () => {
  itRanks([
    ["text/html;q=.5, *;q=.2", [JSON, HTML], [HTML, JSON]],
    ["text/html ; q = 0.5 ,, application/json;", [HTML, JSON], [JSON, HTML]],
    ["text/html;q=high, nonsense, text/plain", [HTML, PLAIN], [PLAIN]],
    ["text/html;q=-1, text/plain", [HTML, PLAIN], [PLAIN]],
    ['a/b;c=",text/html,", text/plain', [HTML, PLAIN], [PLAIN]],
    ['text/html;a=";q=0"', ['text/html;a=";q=0"'], ['text/html;a=";q=0"']],
  ]);
});

describe("types: the caller's mistakes", () => {
  it("refuses an offer that is not a media type", () => {
    assertEquals(
      assertRefused(() => negotiateType(new Headers(), ["json"]), "json").field,
      "Accept",
    );
    assertRefused(() => rankTypes(new Headers(), [HTML, ""]), "type/subtype");
  });
});
