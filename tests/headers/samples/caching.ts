// Caches and intermediaries.
import * as field from "../../../mod.ts";
import { type FieldSamples, hex, samplesOf } from "./sample.ts";

export const CACHING: readonly FieldSamples[] = [
  // RFC 9110, RFC 9111 and RFC 7234; Client-Date is libwww-perl's
  samplesOf(
    field.DateHeader,
    ["Tue, 15 Nov 1994 08:12:31 GMT", new Date("1994-11-15T08:12:31Z")],
  ),
  samplesOf(
    field.ClientDate,
    ["Tue, 15 Nov 1994 08:12:31 GMT", new Date("1994-11-15T08:12:31Z")],
  ),
  samplesOf(field.Age, ["60", 60]),
  samplesOf(
    field.Expires,
    ["Thu, 01 Dec 1994 16:00:00 GMT", new Date("1994-12-01T16:00:00Z")],
  ),
  samplesOf(
    field.CacheControl,
    ['private, community="UCI"', { private: true, extensions: { community: "UCI" } }],
    ['max-age=600, no-cache="Set-Cookie"', {
      maxAge: 600,
      noCache: ["Set-Cookie"],
      extensions: {},
    }],
  ),
  samplesOf(field.Pragma, ["no-cache", { noCache: true }]),
  samplesOf(
    field.Warning,
    ['112 - "network down" "Sat, 25 Aug 2012 23:34:45 GMT"', [{
      code: 112,
      agent: "-",
      text: "network down",
      date: new Date("2012-08-25T23:34:45Z"),
    }]],
  ),
  samplesOf(
    field.Via,
    ["1.0 fred, 1.1 p.example.net", [{ version: "1.0", by: "fred" }, {
      version: "1.1",
      by: "p.example.net",
    }]],
    ["HTTP/1.1 nowhere.com (Apache/1.1)", [{
      protocol: "HTTP",
      version: "1.1",
      by: "nowhere.com",
      comment: "Apache/1.1",
    }]],
  ),
  samplesOf(field.MaxForwards, ["10", 10]),
  // RFC 9211, RFC 9213, RFC 9875 and draft-ietf-httpbis-no-vary-search-05
  samplesOf(
    field.CacheStatus,
    ['OriginCache; hit; ttl=1100, "CDN Company Here"; hit; ttl=545', [{
      cache: "OriginCache",
      hit: true,
      ttl: 1100,
    }, { cache: "CDN Company Here", hit: true, ttl: 545 }]],
    ["ExampleCache; fwd=stale; fwd-status=304", [{
      cache: "ExampleCache",
      fwd: "stale",
      fwdStatus: 304,
    }]],
  ),
  samplesOf(
    field.CDNCacheControl,
    ["max-age=600", { maxAge: 600, extensions: {} }],
    ["none", { extensions: { none: true } }],
  ),
  samplesOf(field.CacheGroups, ['"scripts"', ["scripts"]]),
  samplesOf(
    field.CacheGroupInvalidation,
    ['"eurovision-results", "australia"', ["eurovision-results", "australia"]],
  ),
  samplesOf(
    field.NoVarySearch,
    ['params=("a")', { params: ["a"] }],
    ['key-order, except=("x")', { keyOrder: true, except: ["x"] }],
  ),
  // RFC 7239, with the older fields that it replaces
  samplesOf(
    field.Forwarded,
    ["for=192.0.2.60;proto=http;by=203.0.113.43", [{
      for: "192.0.2.60",
      proto: "http",
      by: "203.0.113.43",
      extensions: {},
    }]],
    ['For="[2001:db8:cafe::17]:4711"', [{ for: "[2001:db8:cafe::17]:4711", extensions: {} }]],
  ),
  samplesOf(
    field.XForwardedFor,
    ["192.0.2.43, 2001:db8:cafe::17", [{ address: "192.0.2.43" }, {
      address: "2001:db8:cafe::17",
    }]],
  ),
  samplesOf(
    field.XForwardedHost,
    ["example.com:8443", { host: "example.com", port: 8443 }],
  ),
  samplesOf(field.XForwardedProto, ["https", "https"]),
  // RFC 8586 and RFC 9209
  samplesOf(
    field.CDNLoop,
    ['foo123.foocdn.example, barcdn.example; trace="abcdef"', [{
      id: "foo123.foocdn.example",
      params: {},
    }, { id: "barcdn.example", params: { trace: "abcdef" } }]],
  ),
  samplesOf(
    field.ProxyStatus,
    ["r34.example.net; error=http_request_error, ExampleCDN", [{
      proxy: "r34.example.net",
      error: "http_request_error",
    }, { proxy: "ExampleCDN" }]],
    ['"proxy.example.org"; next-protocol=h2', [{ proxy: "proxy.example.org", nextProtocol: "h2" }]],
  ),
  // RFC 9440, with only the first bytes of each certificate
  samplesOf(field.ClientCert, [":MIIBqDCCAU6g:", hex("308201a83082014ea0")]),
  samplesOf(
    field.ClientCertChain,
    [":MIIB5jCCAYug:, :MIICBjCCAayg:", [hex("308201e63082018ba0"), hex("30820206308201aca0")]],
  ),
];
