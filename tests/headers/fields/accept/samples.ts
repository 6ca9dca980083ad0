import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

export const ACCEPT: readonly FieldSamples[] = [
  // RFC 9110 and RFC 9112
  samplesOf(
    field.TE,
    ["trailers, deflate;q=0.5", [{ value: "trailers", q: 1, params: {} }, {
      value: "deflate",
      q: 0.5,
      params: {},
    }]],
  ),
  // RFC 9110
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
];
