import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

export const API: readonly FieldSamples[] = [
  // RFC 9110 and RFC 9112
  samplesOf(field.Allow, ["GET, HEAD, PUT", ["GET", "HEAD", "PUT"]], ["", []]),
  // draft-thomson-hybi-http-timeout, RFC 8470, RFC 7240 and RFC 9218
  samplesOf(
    field.Prefer,
    ["respond-async, wait=100", [{ name: "respond-async", params: {} }, {
      name: "wait",
      value: "100",
      params: {},
    }]],
    ['return=minimal; foo="some parameter"', [{
      name: "return",
      value: "minimal",
      params: { foo: "some parameter" },
    }]],
  ),
  samplesOf(
    field.PreferenceApplied,
    ["return=representation", [{ name: "return", value: "representation", params: {} }]],
  ),
  // HTML, ECMA-426 and Service Workers
  samplesOf(field.LastEventID, ["42", "42"]),
  // RFC 9745, RFC 8594, and the drafts on rate limits and idempotency keys
  samplesOf(field.Deprecation, ["@1688169599", new Date("2023-06-30T23:59:59Z")]),
  samplesOf(
    field.Sunset,
    ["Sun, 30 Jun 2024 23:59:59 GMT", new Date("2024-06-30T23:59:59Z")],
  ),
  samplesOf(
    field.IdempotencyKey,
    ['"8e03978e-40d5-43e8-bc93-6894a57f9324"', "8e03978e-40d5-43e8-bc93-6894a57f9324"],
  ),
];
