// Connections, routing and the context of a message.
import * as field from "../../../mod.ts";
import { type FieldSamples, hex, samplesOf } from "./sample.ts";

export const MESSAGE: readonly FieldSamples[] = [
  // RFC 9110 and RFC 9112
  samplesOf(field.Connection, ["close", ["close"]]),
  samplesOf(
    field.TE,
    ["trailers, deflate;q=0.5", [{ value: "trailers", q: 1, params: {} }, {
      value: "deflate",
      q: 0.5,
      params: {},
    }]],
  ),
  samplesOf(field.Trailer, ["Example-Field", ["Example-Field"]]),
  samplesOf(field.TransferEncoding, ["gzip, chunked", ["gzip", "chunked"]]),
  samplesOf(
    field.Upgrade,
    ["websocket, IRC/6.9", [{ name: "websocket" }, { name: "IRC", version: "6.9" }]],
  ),
  samplesOf(field.Expect, ["100-continue", ["100-continue"]]),
  samplesOf(
    field.From,
    ["spider-admin@example.org", { address: "spider-admin@example.org" }],
    ["Mary Smith <mary@example.net>", { address: "mary@example.net", name: "Mary Smith" }],
  ),
  samplesOf(
    field.Host,
    ["www.example.org", { host: "www.example.org" }],
    ["server.example.com:80", { host: "server.example.com", port: 80 }],
  ),
  samplesOf(field.Location, ["/People.html#tim", "/People.html#tim"]),
  samplesOf(
    field.Referer,
    [
      "http://www.example.org/hypertext/Overview.html",
      "http://www.example.org/hypertext/Overview.html",
    ],
  ),
  samplesOf(
    field.UserAgent,
    ["CERN-LineMode/2.15 libwww/2.17b3", "CERN-LineMode/2.15 libwww/2.17b3"],
  ),
  samplesOf(field.Server, ["CERN/3.0 libwww/2.17", "CERN/3.0 libwww/2.17"]),
  samplesOf(field.Allow, ["GET, HEAD, PUT", ["GET", "HEAD", "PUT"]], ["", []]),
  samplesOf(
    field.RetryAfter,
    ["120", 120],
    ["Fri, 31 Dec 1999 23:59:59 GMT", new Date("1999-12-31T23:59:59Z")],
  ),
  // draft-thomson-hybi-http-timeout, RFC 8470, RFC 7240 and RFC 9218
  samplesOf(field.KeepAlive, ["timeout=5, max=100", { timeout: 5, max: 100 }]),
  samplesOf(field.RequestTimeout, ["300", 300]),
  samplesOf(field.EarlyData, ["1", true]),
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
  samplesOf(
    field.Link,
    ['<http://example.com/TheBook/chapter2>; rel="previous"; title="previous chapter"', [{
      href: "http://example.com/TheBook/chapter2",
      rel: ["previous"],
      params: { title: "previous chapter" },
    }]],
    ["</TheBook/chapter4>; rel=\"next\"; title*=UTF-8'de'n%c3%a4chstes%20Kapitel", [{
      href: "/TheBook/chapter4",
      rel: ["next"],
      params: { title: "nächstes Kapitel" },
    }]],
  ),
  samplesOf(
    field.LinkTemplate,
    ['"/books/{book_id}/author"; rel="author"; anchor="#{book_id}"', [{
      template: "/books/{book_id}/author",
      rel: ["author"],
      params: { anchor: "#{book_id}" },
    }]],
  ),
  // HTML, ECMA-426 and Service Workers
  samplesOf(
    field.Refresh,
    ["20; URL=page4.html", { delay: 20, url: "page4.html" }],
    ["300", { delay: 300 }],
  ),
  samplesOf(field.LastEventID, ["42", "42"]),
  samplesOf(field.SourceMap, ["/app.js.map", "/app.js.map"]),
  samplesOf(field.ServiceWorkerAllowed, ["/", "/"]),
  // RFC 6455
  samplesOf(
    field.SecWebSocketKey,
    ["dGhlIHNhbXBsZSBub25jZQ==", "dGhlIHNhbXBsZSBub25jZQ=="],
  ),
  samplesOf(
    field.SecWebSocketAccept,
    ["s3pPLMBiTxaQ9kYGzzhZRbK+xOo=", "s3pPLMBiTxaQ9kYGzzhZRbK+xOo="],
  ),
  samplesOf(field.SecWebSocketProtocol, ["chat, superchat", ["chat", "superchat"]]),
  samplesOf(field.SecWebSocketVersion, ["13, 8, 7", [13, 8, 7]]),
  samplesOf(
    field.SecWebSocketExtensions,
    ["foo, bar; baz=2", [{ name: "foo", params: {} }, { name: "bar", params: { baz: "2" } }]],
  ),
  // RFC 9745, RFC 8594, and the drafts on rate limits and idempotency keys
  samplesOf(field.Deprecation, ["@1688169599", new Date("2023-06-30T23:59:59Z")]),
  samplesOf(
    field.Sunset,
    ["Sun, 30 Jun 2024 23:59:59 GMT", new Date("2024-06-30T23:59:59Z")],
  ),
  samplesOf(
    field.RateLimitPolicy,
    ['"burst";q=100;w=60,"daily";q=1000;w=86400', [{ name: "burst", quota: 100, window: 60 }, {
      name: "daily",
      quota: 1000,
      window: 86400,
    }]],
  ),
  samplesOf(
    field.RateLimit,
    ['"default";r=300000000;t=60;pk=:QXBwLTk5OQ==:', [{
      name: "default",
      remaining: 300000000,
      reset: 60,
      partitionKey: hex("4170702d393939"),
    }]],
  ),
  samplesOf(
    field.IdempotencyKey,
    ['"8e03978e-40d5-43e8-bc93-6894a57f9324"', "8e03978e-40d5-43e8-bc93-6894a57f9324"],
  ),
];
