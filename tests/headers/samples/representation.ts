// Content, its negotiation, ranges and validators. Most samples are those of RFC 9110.
import * as field from "../../../mod.ts";
import { type FieldSamples, hex, samplesOf } from "./sample.ts";

export const REPRESENTATION: readonly FieldSamples[] = [
  samplesOf(
    field.Accept,
    ["audio/*; q=0.2, audio/basic", [{ value: "audio/*", q: 0.2, params: {} }, {
      value: "audio/basic",
      q: 1,
      params: {},
    }]],
    ["text/plain;format=fixed;q=0.4", [{
      value: "text/plain",
      q: 0.4,
      params: { format: "fixed" },
    }]],
  ),
  samplesOf(
    field.AcceptCharset,
    ["iso-8859-5, unicode-1-1;q=0.8", [{ value: "iso-8859-5", q: 1, params: {} }, {
      value: "unicode-1-1",
      q: 0.8,
      params: {},
    }]],
  ),
  samplesOf(
    field.AcceptEncoding,
    ["gzip;q=1.0, *;q=0", [{ value: "gzip", q: 1, params: {} }, { value: "*", q: 0, params: {} }]],
    ["", []],
  ),
  samplesOf(
    field.AcceptLanguage,
    ["da, en-gb;q=0.8", [{ value: "da", q: 1, params: {} }, {
      value: "en-gb",
      q: 0.8,
      params: {},
    }]],
  ),
  samplesOf(
    field.Vary,
    ["accept-encoding, accept-language", ["accept-encoding", "accept-language"]],
    ["*", ["*"]],
  ),
  samplesOf(
    field.ContentType,
    ["text/html; charset=ISO-8859-4", { type: "text/html", params: { charset: "ISO-8859-4" } }],
    ['Text/HTML;Charset="utf-8"', { type: "text/html", params: { charset: "utf-8" } }],
  ),
  samplesOf(field.ContentLength, ["3495", 3495], ["0", 0]),
  samplesOf(field.ContentEncoding, ["gzip", ["gzip"]]),
  samplesOf(field.ContentLanguage, ["mi, en", ["mi", "en"]]),
  samplesOf(field.ContentLocation, ["/receipts/42", "/receipts/42"]),
  samplesOf(
    field.ETag,
    ['"xyzzy"', { tag: "xyzzy", weak: false }],
    ['W/"xyzzy"', { tag: "xyzzy", weak: true }],
    ['""', { tag: "", weak: false }],
  ),
  samplesOf(
    field.LastModified,
    ["Tue, 15 Nov 1994 12:45:26 GMT", new Date("1994-11-15T12:45:26Z")],
  ),
  samplesOf(
    field.IfMatch,
    ['"xyzzy", "r2d2xxxx"', [{ tag: "xyzzy", weak: false }, { tag: "r2d2xxxx", weak: false }]],
    ["*", "*"],
  ),
  samplesOf(field.IfNoneMatch, ['W/"xyzzy"', [{ tag: "xyzzy", weak: true }]], ["*", "*"]),
  samplesOf(
    field.IfModifiedSince,
    ["Sat, 29 Oct 1994 19:43:31 GMT", new Date("1994-10-29T19:43:31Z")],
  ),
  samplesOf(
    field.IfUnmodifiedSince,
    ["Sat, 29 Oct 1994 19:43:31 GMT", new Date("1994-10-29T19:43:31Z")],
  ),
  samplesOf(
    field.IfRange,
    ['"xyzzy"', { tag: "xyzzy", weak: false }],
    ["Sat, 29 Oct 1994 19:43:31 GMT", new Date("1994-10-29T19:43:31Z")],
  ),
  samplesOf(field.AcceptRanges, ["bytes", ["bytes"]], ["none", ["none"]]),
  samplesOf(
    field.Range,
    ["bytes=0-0,-1", { unit: "bytes", ranges: [{ start: 0, end: 0 }, { suffix: 1 }] }],
    ["bytes=9500-", { unit: "bytes", ranges: [{ start: 9500 }] }],
  ),
  samplesOf(
    field.ContentRange,
    ["bytes 42-1233/1234", { unit: "bytes", start: 42, end: 1233, size: 1234 }],
    ["bytes 42-1233/*", { unit: "bytes", start: 42, end: 1233 }],
    ["bytes */1234", { unit: "bytes", size: 1234 }],
  ),
  // RFC 6266 and RFC 7578
  samplesOf(
    field.ContentDisposition,
    ["Attachment; filename=example.html", {
      type: "attachment",
      filename: "example.html",
      params: {},
    }],
    ["attachment; filename=\"EURO rates\"; filename*=utf-8''%e2%82%ac%20rates", {
      type: "attachment",
      filename: "€ rates",
      params: {},
    }],
    ['form-data; name="user"', { type: "form-data", name: "user", params: {} }],
  ),
  // RFC 2045, RFC 2047 and RFC 2068
  samplesOf(field.MIMEVersion, ["1.0", { major: 1, minor: 0 }]),
  samplesOf(field.ContentTransferEncoding, ["BASE64", "base64"]),
  samplesOf(
    field.Title,
    ["=?ISO-8859-1?Q?Andr=E9?= Pirard", "André Pirard"],
    ["Annual report", "Annual report"],
  ),
  samplesOf(
    field.ContentBase,
    ["http://www.example.com/docs/", "http://www.example.com/docs/"],
  ),
  // RFC 5789, Linked Data Platform and RFC 10008
  samplesOf(
    field.AcceptPatch,
    ["application/example, text/example;charset=utf-8", [{
      type: "application/example",
      params: {},
    }, { type: "text/example", params: { charset: "utf-8" } }]],
  ),
  samplesOf(field.AcceptPost, ["text/turtle", [{ type: "text/turtle", params: {} }]]),
  samplesOf(
    field.AcceptQuery,
    ['"application/jsonpath", application/sql;charset="UTF-8"', [{
      type: "application/jsonpath",
      params: {},
    }, { type: "application/sql", params: { charset: "UTF-8" } }]],
  ),
  // RFC 9842
  samplesOf(
    field.UseAsDictionary,
    ['match="/product/*", match-dest=("document")', {
      match: "/product/*",
      matchDest: ["document"],
    }],
    ['match="/app/*/main.js", id="dictionary-12345"', {
      match: "/app/*/main.js",
      id: "dictionary-12345",
    }],
  ),
  samplesOf(
    field.AvailableDictionary,
    [
      ":pZGm1Av0IEBKARczz7exkNYsZb8LzaMrV7J32a2fFG4=:",
      hex("a591a6d40bf420404a011733cfb7b190d62c65bf0bcda32b57b277d9ad9f146e"),
    ],
  ),
  samplesOf(field.DictionaryID, ['"dictionary-12345"', "dictionary-12345"]),
];
