// Worked examples of the helpers. The expected values are model-labelled.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  decodeExtValue,
  decodeFilename,
  encodeFilename,
  formatHeaderBlock,
  formatHeaderValue,
  getBasicAuth,
  getMediaType,
  getParam,
  isJson,
  isXhtml,
  parseHeaderValue,
  parseHeaderValues,
  rankLanguages,
  recommendedFilename,
  removeContentHeaders,
  setDefaultHeaders,
} from "../mod.ts";
import { itMatches } from "./support/matching.ts";
import { request } from "./support/messages.ts";
import { assertRefused } from "./support/tables.ts";

describe("filenames", () => {
  itMatches([
    [() => decodeFilename("UTF-8''%E3%83%95%E3%82%A1%E3%82%A4%E3%83%AB.txt"), "ファイル.txt"],
    [() => decodeFilename("UTF-8'ja-JP'%E3%83%95%E3%82%A1%E3%82%A4%E3%83%AB.txt"), "ファイル.txt"],
    [() => decodeFilename("=?UTF-8?Q?=E3=83=95=E3=82=A1=E3=82=A4=E3=83=AB.txt?="), "ファイル.txt"],
    [() => decodeFilename("=?UTF-8?B?44OV44Kh44Kk44OrLnR4dAo?="), "ファイル.txt"],
    [() => decodeFilename("plain.txt"), "plain.txt"],
    [
      () => encodeFilename("マイファイル.txt"),
      "UTF-8''%E3%83%9E%E3%82%A4%E3%83%95%E3%82%A1%E3%82%A4%E3%83%AB.txt",
    ],
    [
      () => encodeFilename("マイファイル.txt", "ja-JP"),
      "UTF-8'ja-JP'%E3%83%9E%E3%82%A4%E3%83%95%E3%82%A1%E3%82%A4%E3%83%AB.txt",
    ],
    [() => encodeFilename("plain.txt"), undefined],
    [() => decodeExtValue("UTF-8'ja-JP'%E3%83%95%E3%82%A1%E3%82%A4%E3%83%AB.txt"), {
      value: "ファイル.txt",
      charset: "utf-8",
      language: "ja-JP",
    }],
    [
      () => recommendedFilename(new Headers({ "content-type": 'text/plain; name="notes.txt"' })),
      "notes.txt",
    ],
  ]);
});

describe("any header value", () => {
  itMatches([
    [() => parseHeaderValue("foo; Bar=2"), { name: undefined, value: "foo", params: { bar: "2" } }],
    [() => parseHeaderValue("site_prefs=lang%3Den-GB", { decode: true }), {
      name: "site_prefs",
      value: "lang=en-GB",
    }],
    [() => parseHeaderValue("max-age=60; preload", { paramsOnly: true }), {
      params: { "max-age": "60", preload: true },
    }],
    [
      () =>
        formatHeaderValue({ name: "site_prefs", value: "lang=en-GB", params: { secure: true } }, {
          encode: true,
        }),
      "site_prefs=lang%3Den-GB; secure",
    ],
    [
      () =>
        parseHeaderValues(
          "site_prefs=lang%3Den-GB; Path=/; Expires=Monday, 01-Nov-2021 17:12:40 GMT; SameSite=Strict, csrf=98.16; Path=/account; Secure",
        ),
      [{
        name: "site_prefs",
        params: { expires: "Monday, 01-Nov-2021 17:12:40 GMT", samesite: "Strict" },
      }, { name: "csrf", value: "98.16", params: { secure: true } }],
    ],
  ]);

  it("parseHeaderValue refuses a name that is too long", () => {
    assertRefused(() => parseHeaderValue("a; long=1", { maxNameLength: 3 }));
  });
});

describe("helpers", () => {
  itMatches([
    [
      () =>
        getBasicAuth(new Headers({ "proxy-authorization": "Basic YWxhZGRpbjpvcGVuc2VzYW1l" }), {
          proxy: true,
        }),
      { username: "aladdin", password: "opensesame" },
    ],
    [() => getMediaType(new Headers(), "text/plain"), "text/plain"],
    [() => isXhtml(new Headers({ "content-type": "application/vnd.wap.xhtml+xml" })), true],
    [() => isJson("application/problem+json"), true],
    [
      () =>
        getParam(
          new Headers({ "content-disposition": 'attachment; filename="hello.txt"' }),
          "content-disposition",
        ),
      "attachment",
    ],
    [
      () =>
        getParam(
          new Headers({ "content-disposition": 'attachment; filename="hello.txt"' }),
          "content-disposition.filename",
        ),
      "hello.txt",
    ],
    [
      () =>
        formatHeaderBlock(
          new Headers({
            "x-spip-cache": "3600",
            "content-type": "text/html",
            etag: '"a"',
            date: "Mon, 09 May 2022 09:00:00 GMT",
          }),
          { eol: "\n" },
        ),
      'Date: Mon, 09 May 2022 09:00:00 GMT\nETag: "a"\nContent-Type: text/html\nX-Spip-Cache: 3600\n',
    ],
  ]);

  it("removeContentHeaders leaves the other fields", () => {
    const headers = new Headers({ "content-type": "text/html", allow: "GET", server: "s" });
    removeContentHeaders(headers);
    assertEquals(headers.get("content-type"), null);
    assertEquals(headers.get("allow"), null);
    assertEquals(headers.get("server"), "s");
  });

  it("setDefaultHeaders adds only what is absent", () => {
    const headers = new Headers({ server: "a" });
    setDefaultHeaders(headers, { server: "b", age: 5 });
    assertEquals(headers.get("server"), "a");
    assertEquals(headers.get("age"), "5");
  });
});

describe("negotiation", () => {
  itMatches([
    [
      () =>
        rankLanguages(
          request({ "accept-language": "fr-FR, fr;q=0.9, en;q=0.8, de;q=0.7, *;q=0.5" }),
          ["ja", "de", "fr-FR", "en"],
        ),
      ["fr-FR", "en", "de", "ja"],
    ],
  ]);
});
