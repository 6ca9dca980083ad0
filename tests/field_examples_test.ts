// Worked examples of the fields. The expected values are model-labelled.
import { describe, it } from "@std/testing/bdd";
import {
  Accept,
  AcceptEncoding,
  AcceptLanguage,
  AcceptPatch,
  AcceptPost,
  AccessControlAllowCredentials,
  AccessControlMaxAge,
  Age,
  Allow,
  AltSvc,
  Authorization,
  CacheControl,
  ClearSiteData,
  ContentDisposition,
  ContentEncoding,
  ContentLanguage,
  ContentLength,
  ContentRange,
  ContentSecurityPolicy,
  ContentType,
  DateHeader,
  DeviceMemory,
  ETag,
  ExpectCT,
  Expires,
  Forwarded,
  Host,
  IfMatch,
  IfNoneMatch,
  IfRange,
  KeepAlive,
  Link,
  NEL,
  Range,
  ReferrerPolicy,
  RetryAfter,
  SaveData,
  ServerTiming,
  SetCookie,
  StrictTransportSecurity,
  TE,
  Vary,
  Via,
  WantDigest,
  Warning,
  WWWAuthenticate,
  XDNSPrefetchControl,
} from "../mod.ts";
import { itMatches } from "./support/matching.ts";
import { assertRefused } from "./support/tables.ts";

describe("reading a field", () => {
  itMatches([
    [
      () =>
        ContentDisposition.parse(
          "form-data; name=\"fileField\"; filename*=UTF-8''%E3%83%95%E3%82%A1%E3%82%A4%E3%83%AB.txt",
        ),
      { type: "form-data", name: "fileField", filename: "ファイル.txt" },
    ],
    [() => ContentType.parse("TEXT/HTML; Charset=utf-8; version=5.0"), {
      type: "text/html",
      params: { charset: "utf-8", version: "5.0" },
    }],
    [() => Accept.parse("text/html,application/xml;q=0.9,*/*;q=0.8"), [
      { value: "text/html", q: 1 },
      { value: "application/xml", q: 0.9 },
      { value: "*/*", q: 0.8 },
    ]],
    [() => AcceptLanguage.parse("fr-CH, fr;q=0.9"), [{ value: "fr-CH", q: 1 }, {
      value: "fr",
      q: 0.9,
    }]],
    [() => AcceptPatch.parse("application/example, text/example;charset=utf-8"), [{
      type: "application/example",
    }, { type: "text/example", params: { charset: "utf-8" } }]],
    [() => AcceptPost.parse("*/*"), [{ type: "*/*" }]],
    [() => Age.parse("1234"), 1234],
    [() => Allow.parse("GET, POST, HEAD"), ["GET", "POST", "HEAD"]],
    [() => AccessControlAllowCredentials.parse("true"), true],
    [() => AccessControlMaxAge.parse("600"), 600],
    [() => AltSvc.parse('h3-25=":443"; ma=3600, h2="alt.example.com:443"'), [{
      protocol: "h3-25",
      host: undefined,
      port: 443,
      maxAge: 3600,
    }, { protocol: "h2", host: "alt.example.com", port: 443 }]],
    [() => Authorization.parse("basic YWxhZGRpbjpvcGVuc2VzYW1l"), {
      scheme: "Basic",
      token: "YWxhZGRpbjpvcGVuc2VzYW1l",
    }],
    [() => CacheControl.parse("public, max-age=604800, immutable"), {
      public: true,
      maxAge: 604800,
      immutable: true,
      noStore: undefined,
    }],
    [() => CacheControl.parse("s-maxage=604800"), { sMaxage: 604800 }],
    [() => ContentEncoding.parse("deflate, GZIP"), ["deflate", "gzip"]],
    [() => ContentLanguage.parse("de-DE, en-CA"), ["de-DE", "en-CA"]],
    [() => ContentLength.parse("1234567890987"), 1234567890987],
    [() => ContentRange.parse("bytes 200-1000/67589"), {
      unit: "bytes",
      start: 200,
      end: 1000,
      size: 67589,
    }],
    [() => ContentRange.parse("bytes */1234"), { start: undefined, size: 1234 }],
    [
      () =>
        ContentSecurityPolicy.parse("default-src 'self' http://example.com; connect-src 'none';"),
      [{ "default-src": ["'self'", "http://example.com"], "connect-src": ["'none'"] }],
    ],
    [() => DateHeader.parse("Mon, 09 May 2022 09:00:00 GMT"), new Date("2022-05-09T09:00:00Z")],
    [() => DeviceMemory.parse("0.5"), 0.5],
    [() => ETag.parse('W/"0815"'), { tag: "0815", weak: true }],
    [() => ExpectCT.parse('max-age=86400, enforce, report-uri="https://foo.example.com/report"'), {
      maxAge: 86400,
      enforce: true,
      reportUri: "https://foo.example.com/report",
    }],
    [() => Forwarded.parse("for=192.0.2.60;proto=http;by=203.0.113.43, for=198.51.100.17"), [{
      for: "192.0.2.60",
      proto: "http",
      by: "203.0.113.43",
    }, { for: "198.51.100.17" }]],
    [() => Host.parse("dev.example.org:8080"), { host: "dev.example.org", port: 8080 }],
    [() => IfMatch.parse("*"), "*"],
    [() => IfNoneMatch.parse('W/"67ab43", "54ed21"'), [{ tag: "67ab43", weak: true }, {
      tag: "54ed21",
      weak: false,
    }]],
    [() => IfRange.parse("Wed, 21 Oct 2015 07:28:00 GMT"), new Date("2015-10-21T07:28:00Z")],
    [() => KeepAlive.parse("timeout=5, max=1000"), { timeout: 5, max: 1000 }],
    [() => Link.parse('<https://example.com>; rel="preconnect"'), [{
      href: "https://example.com",
      rel: ["preconnect"],
    }]],
    [() => NEL.parse('{ "report_to": "group", "max_age": 12345, "failure_fraction": 1.0 }'), {
      reportTo: "group",
      maxAge: 12345,
      failureFraction: 1,
    }],
    [() => Range.parse("bytes=200-1000, 19000-, -500"), {
      unit: "bytes",
      ranges: [{ start: 200, end: 1000 }, { start: 19000, end: undefined }, { suffix: 500 }],
    }],
    [() => ReferrerPolicy.parse("no-referrer, strict-origin-when-cross-origin"), [
      "no-referrer",
      "strict-origin-when-cross-origin",
    ]],
    [() => RetryAfter.parse("120"), 120],
    [() => SaveData.parse("on"), true],
    [() => ServerTiming.parse('cache;desc="Cache Read";dur=23.2, missedCache'), [{
      name: "cache",
      description: "Cache Read",
      duration: 23.2,
    }, { name: "missedCache", duration: undefined }]],
    [() => SetCookie.parse("__Host-ID=123; Secure; Path=/"), {
      name: "__Host-ID",
      value: "123",
      secure: true,
      path: "/",
    }],
    [() => StrictTransportSecurity.parse("max-age=63072000; includeSubDomains; preload"), {
      maxAge: 63072000,
      includeSubDomains: true,
      preload: true,
    }],
    [() => TE.parse("trailers, deflate;q=0.5"), [{ value: "trailers", q: 1 }, {
      value: "deflate",
      q: 0.5,
    }]],
    [() => Vary.parse("Accept-Encoding, User-Agent"), ["Accept-Encoding", "User-Agent"]],
    [() => Via.parse("1.0 fred, HTTP/1.1 GWA (cache, edge)"), [{ version: "1.0", by: "fred" }, {
      protocol: "HTTP",
      version: "1.1",
      by: "GWA",
      comment: "cache, edge",
    }]],
    [() => WantDigest.parse("SHA-512;q=0.3, sha-256;q=1"), [{ value: "sha-512", q: 0.3 }, {
      value: "sha-256",
      q: 1,
    }]],
    [() => Warning.parse('110 anderson/1.3.37 "Response is stale"'), [{
      code: 110,
      agent: "anderson/1.3.37",
      text: "Response is stale",
    }]],
    [
      () =>
        WWWAuthenticate.parse(
          'Digest realm="http-auth@example.org", qop="auth, auth-int", algorithm=SHA-256, Digest realm="b", algorithm=MD5',
        ),
      [{ scheme: "Digest", params: { qop: "auth, auth-int", algorithm: "SHA-256" } }, {
        scheme: "Digest",
        params: { realm: "b", algorithm: "MD5" },
      }],
    ],
    [() => XDNSPrefetchControl.parse("off"), false],
  ]);
});

describe("writing a field", () => {
  itMatches([
    [
      () => ContentType.format({ type: "text/html", params: { charset: "utf-8" } }),
      "text/html; charset=utf-8",
    ],
    [() => AcceptEncoding.format(["gzip", "deflate", "br"]), "gzip, deflate, br"],
    [
      () => AltSvc.format([{ protocol: "h2", port: 443, maxAge: 2592000, persist: true }]),
      'h2=":443"; ma=2592000; persist=1',
    ],
    [() => ClearSiteData.format(["cache", "executionContexts"]), '"cache", "executionContexts"'],
    [() => Expires.format({ epochSeconds: 1445412480 }), "Wed, 21 Oct 2015 07:28:00 GMT"],
    [() => Expires.format(1445412480000), "Wed, 21 Oct 2015 07:28:00 GMT"],
    [() => ETag.format("abc"), '"abc"'],
  ]);

  it("Expires.format refuses a number that looks like seconds", () => {
    assertRefused(() => Expires.format(1445412480));
  });
});
