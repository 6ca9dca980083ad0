// Slips that people make with the content fields. The expected values follow RFC 2231, 6266, 7578
// and 9842, HTML's form encoding, and the platform's own `formData`.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as lib from "../../../../mod.ts";
import { ContentDisposition, ContentType, UseAsDictionary } from "../../../../mod.ts";
import {
  itGives,
  itReads,
  itRefuses,
  itSays,
  itWrites,
  itWritesLoosely,
} from "../../../support/tables.ts";
import { itNeverLeaks } from "../../../support/wrong_input.ts";

const params = {};

describe("Content-Type", () => {
  itWrites(ContentType, [
    [{ type: "text/html", charset: "utf-8" }, "text/html; charset=utf-8"],
    [{ type: "multipart/mixed", boundary: "b7" }, "multipart/mixed; boundary=b7"],
    [{ type: "a/b", charset: "x", params: { Charset: "y" } }, "a/b; Charset=y"],
  ]);
  itWritesLoosely(ContentType, [[{ Type: "a/b", charSet: "x", size: 5 }, "a/b; charset=x"]]);
  itWrites(lib.AcceptPost, [[{ type: "text/csv", charset: "utf-8" }, "text/csv; charset=utf-8"]]);
  itWrites(lib.AcceptQuery, [[{ type: "text/csv", charset: "utf-8" }, "text/csv;charset=utf-8"]]);
  itReads(ContentType, [
    ["a/b; title*='en'two%20words", { type: "a/b", params: { title: "two words" } }, "warning"],
    ["a/b; title*=''%E4", { type: "a/b", params }, "error"],
  ]);
  itGives(lib.isJson, [[{ type: "application/json;charset=utf-8" }, true]]);
});

describe("Content-Disposition", () => {
  const fallback = (filename: string) =>
    /filename="(.*?)";/.exec(ContentDisposition.format({ type: "attachment", filename }))?.[1];
  itGives(fallback, [
    ["Résumé.pdf", "Resume.pdf"],
    ["Re\u0301sume\u0301.pdf", "Resume.pdf"],
    ["Größe Łódź Việt.txt", "Grosse Lodz Viet.txt"],
    ["報告÷‥／.csv", "_____.csv"],
    ["%éa", "_ea"],
  ]);
  itWritesLoosely(ContentDisposition, [
    [{ type: "attachment", fileName: "a.txt" }, 'attachment; filename="a.txt"'],
  ]);
  itReads(ContentDisposition, [
    [
      `inline; filename="a.txt"; filename*=UTF-8''`,
      { type: "inline", filename: "a.txt", params },
      "warning",
    ],
  ]);
});

describe("Content-Disposition in a form", () => {
  const part = (name: string, filename: string) => ({ type: "form-data", name, filename, params });
  itReads(ContentDisposition, [
    [
      String.raw`form-data; name="f"; filename="D:\scans\one.png"`,
      part("f", String.raw`D:\scans\one.png`),
    ],
    [String.raw`form-data; name="f"; filename="\\host\a.png"`, part("f", String.raw`\\host\a.png`)],
    [String.raw`form-data; name="f\"; filename="a\"`, part("f\\", "a\\")],
    [String.raw`form-data; name="f"; filename="a\"b\\c"`, part("f", 'a"b\\c')],
    ['form-data; name="opt[%22a%22]"; filename="5%22 disk %41"', part('opt["a"]', '5" disk %41')],
    [`form-data; name="f"; filename*=UTF-8''%2522`, part("f", "%22")],
    ['attachment; name="%22"', { type: "attachment", name: "%22", params }],
  ]);

  for (const [name, filename] of [["größe", "résumé.pdf"], ["名前", "報告 😀.csv"]] as const) {
    it(`is read back by formData for ${encodeURI(name)}`, async () => {
      const head = lib.formatHeaderBlock(
        new Headers([ContentDisposition.entry(part(name, filename))]),
      );
      const headers = [ContentType.entry({ type: "multipart/form-data", boundary: "b" })];
      const form = await new Response(`--b\r\n${head}\r\nx\r\n--b--\r\n`, { headers }).formData();
      assertEquals((form.get(name) as File).name, filename);
    });
  }
});

describe("compression dictionaries", () => {
  const longId = "x".repeat(1025);
  itWrites(UseAsDictionary, [
    [{ match: "/köln/*" }, 'match="/k%C3%B6ln/*"'],
    [{ match: "/api/*", matchDest: ["empty"] }, 'match="/api/*", match-dest=("")'],
  ]);
  itReads(UseAsDictionary, [
    ['match="/a/*", match-dest=(script)', undefined],
    ['match="/a/*", id=7', undefined],
    ['match="/a/(.*)"', { match: "/a/(.*)" }],
  ]);
  itRefuses(UseAsDictionary, [{ match: "/a/*", id: longId }]);
  itRefuses(lib.DictionaryID, [longId]);
  itSays(UseAsDictionary, [['match="/app/([0-9]+)/main.js"', "warning", "regular expression"]]);
  itSays(lib.DictionaryID, [[`"${longId}"`, "warning", "at most 1024"]]);
  itSays(lib.AvailableDictionary, [[":AQID:", "warning", "has 3 bytes"]]);
});

describe("the content helpers", () => {
  const headers = () => new Headers({ "content-type": "multipart/mixed; name=a" });
  for (
    const read of [
      lib.getMediaType,
      lib.getCharset,
      lib.getBoundary,
      lib.getCodings,
      lib.recommendedFilename,
    ]
  ) {
    itNeverLeaks(read, () => [headers()]);
  }
  for (const test of [lib.isText, lib.isHtml, lib.isXhtml, lib.isXml, lib.isJson]) {
    itNeverLeaks(test, () => [{ type: "a/b" }]);
  }
  itNeverLeaks(lib.setCharset, () => [headers(), "utf-8"]);
  itNeverLeaks(lib.setBoundary, () => [headers(), "a"]);
  itNeverLeaks(lib.parseMediaType, () => ["a/b"]);
  itNeverLeaks(lib.formatMediaType, () => [{ type: "a/b", charset: "c", params: { d: "e" } }]);
  itNeverLeaks(lib.matchMediaType, () => ["a/*", { type: "a/b" }]);
});
