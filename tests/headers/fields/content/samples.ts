import * as field from "../../../../mod.ts";
import { type FieldSamples, hex, samplesOf } from "../../../support/sample.ts";

export const CONTENT: readonly FieldSamples[] = [
  // RFC 9110
  samplesOf(
    field.ContentType,
    ["text/html; charset=ISO-8859-4", { type: "text/html", params: { charset: "ISO-8859-4" } }],
    ['Text/HTML;Charset="utf-8"', { type: "text/html", params: { charset: "utf-8" } }],
  ),
  samplesOf(field.ContentLength, ["3495", 3495], ["0", 0]),
  samplesOf(field.ContentEncoding, ["gzip", ["gzip"]]),
  samplesOf(field.ContentLanguage, ["mi, en", ["mi", "en"]]),
  samplesOf(field.ContentLocation, ["/receipts/42", "/receipts/42"]),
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
