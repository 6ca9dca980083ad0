import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  Accept,
  AcceptCharset,
  AcceptEncoding,
  AcceptLanguage,
  AcceptQuery,
  TE,
  Vary,
} from "../../../../mod.ts";
import { itGives, itReads, itRefuses, itWrites } from "../../../support/tables.ts";

const member = (value: string, q = 1, params = {}) => ({ value, q, params });

describe("Accept", () => {
  itReads(Accept, [
    // RFC 9110 section 12.5.1
    ["audio/*; q=0.2, audio/basic", [member("audio/*", 0.2), member("audio/basic")]],
    ["text/*, text/plain;format=flowed, */*", [
      member("text/*"),
      member("text/plain", 1, { format: "flowed" }),
      member("*/*"),
    ]],
    ["Text/Plain;Format=Fixed;q=0.4", [member("text/plain", 0.4, { format: "Fixed" })]],
    ['a/b;c="d, e/f;q=0"', [member("a/b", 1, { c: "d, e/f;q=0" })]],
    ["*; q=.2", [member("*/*", 0.2)], "warning"],
    ["html, text/, */html, a/b/c, text/html", [member("text/html")], "error"],
    ["html", undefined],
  ]);
  itWrites(Accept, [
    [["text/html", { value: "*/*", q: 0.8 }], "text/html, */*;q=0.8"],
    [{ value: "a/b", q: 0.5, params: { c: "d, e/f" } }, 'a/b;c="d, e/f";q=0.5'],
  ]);
  itRefuses(Accept, ["json", { value: "a/b, c/d" }, { value: "*/html" }, { value: "" }, {}]);

  it("appends after what is there", () => {
    const headers = new Headers({ accept: "text/html" });
    Accept.append(headers, { value: "*/*", q: 0.1 });
    assertEquals(headers.get("accept"), "text/html, */*;q=0.1");
  });
});

describe("Accept-Charset", () => {
  itReads(AcceptCharset, [
    ["iso-8859-5, unicode-1-1;q=0.8", [member("iso-8859-5"), member("unicode-1-1", 0.8)]],
    ["UTF-8,*;q=0.1", [member("utf-8"), member("*", 0.1)]],
    ["text/html", undefined],
  ]);
});

describe("Accept-Encoding", () => {
  itReads(AcceptEncoding, [
    // RFC 9110 section 12.5.3
    ["compress, gzip", [member("compress"), member("gzip")]],
    ["", []],
    ["*", [member("*")]],
    ["gzip;q=1.0, identity; q=0.5, *;q=0", [
      member("gzip"),
      member("identity", 0.5),
      member("*", 0),
    ]],
    ["gzip deflate", undefined],
  ]);

  it("keeps empty and absent apart", () => {
    const headers = new Headers();
    assertEquals(AcceptEncoding.get(headers), undefined);
    AcceptEncoding.set(headers, []);
    assertEquals([headers.get("accept-encoding"), AcceptEncoding.get(headers)], ["", []]);
    AcceptEncoding.append(headers, "br");
    assertEquals(headers.get("accept-encoding"), "br");
  });
});

describe("Accept-Language", () => {
  itReads(AcceptLanguage, [
    ["da, en-gb;q=0.8, en;q=0.7", [member("da"), member("en-gb", 0.8), member("en", 0.7)]],
    ["zh-Hant-TW, es-419, *;q=0", [member("zh-Hant-TW"), member("es-419"), member("*", 0)]],
    ["en_US", [member("en-US")], "warning"],
    ["en-, 7, toolonglanguage, en-*, de", [member("de")], "error"],
  ]);
  itWrites(AcceptLanguage, [[["fr-CH", { value: "en_GB", q: 0.9 }], "fr-CH, en-GB;q=0.9"]]);
  itRefuses(AcceptLanguage, [{ value: "en, fr" }, "日本語"]);
});

describe("TE", () => {
  itReads(TE, [["trailers, deflate;q=0.5", [member("trailers"), member("deflate", 0.5)]], [
    "",
    [],
  ]]);
});

describe("Vary", () => {
  itReads(Vary, [
    ["accept-encoding, accept-language", ["accept-encoding", "accept-language"]],
    ["*", ["*"]],
    ["Accept Encoding, Origin", ["Origin"], "error"],
  ]);

  const appended = (old: string | undefined, added: string | readonly string[]) => {
    const headers = new Headers(old === undefined ? {} : { vary: old });
    Vary.append(headers, added);
    return headers.get("vary");
  };
  itGives(appended, [
    [undefined, "Origin", "Origin"],
    [undefined, "Origin, origin", "Origin"],
    [undefined, [], null],
    ["", "Origin", "Origin"],
    ["Accept-Encoding", "Accept", "Accept-Encoding, Accept"],
    ["accept", ["ACCEPT", "Origin"], "accept, Origin"],
    ["not a name", "Origin", "not a name, Origin"],
  ]);
});

describe("Accept-Query", () => {
  itReads(AcceptQuery, [
    ['*/*, text/*, "3d/Model"', [{ type: "*/*", params: {} }, { type: "text/*", params: {} }, {
      type: "3d/model",
      params: {},
    }]],
    ["a/b;charset=UTF-8;n=1", [{ type: "a/b", params: { charset: "UTF-8" } }], "error"],
    ["*/json", undefined],
    ["json", undefined],
    ["3d/model", undefined],
  ]);
  itWrites(AcceptQuery, [[{ type: "3d/model", params: { v: 2 } }, '"3d/model";v="2"'], [["a/b", {
    type: "c/d",
  }], "a/b, c/d"]]);
  itRefuses(AcceptQuery, [{ type: "*/json" }, { type: "a/b;c=d" }, { type: "a/b", params: "c=d" }]);
});
