import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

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
];
