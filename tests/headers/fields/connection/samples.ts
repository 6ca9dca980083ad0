import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

export const CONNECTION: readonly FieldSamples[] = [
  // RFC 9110 and RFC 9112
  samplesOf(field.Connection, ["close", ["close"]]),
  samplesOf(field.Trailer, ["Example-Field", ["Example-Field"]]),
  samplesOf(field.TransferEncoding, ["gzip, chunked", ["gzip", "chunked"]]),
  samplesOf(
    field.Upgrade,
    ["websocket, IRC/6.9", [{ name: "websocket" }, { name: "IRC", version: "6.9" }]],
  ),
  samplesOf(field.Expect, ["100-continue", ["100-continue"]]),
  samplesOf(
    field.Host,
    ["www.example.org", { host: "www.example.org" }],
    ["server.example.com:80", { host: "server.example.com", port: 80 }],
  ),
  // draft-thomson-hybi-http-timeout, RFC 8470, RFC 7240 and RFC 9218
  samplesOf(field.KeepAlive, ["timeout=5, max=100", { timeout: 5, max: 100 }]),
  samplesOf(field.RequestTimeout, ["300", 300]),
  samplesOf(field.EarlyData, ["1", true]),
  samplesOf(
    field.Priority,
    ["u=0", { urgency: 0, incremental: false }],
    ["u=5, i", { urgency: 5, incremental: true }],
  ),
  // RFC 7838, RFC 8288 and RFC 9652
  samplesOf(
    field.AltSvc,
    ['h2="alt.example.com:8000", h2=":443"; ma=3600', [{
      protocol: "h2",
      host: "alt.example.com",
      port: 8000,
    }, { protocol: "h2", port: 443, maxAge: 3600 }]],
    ["clear", "clear"],
  ),
  samplesOf(field.AltUsed, ["alternate.example.net", { host: "alternate.example.net" }]),
];
