import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  ClearSiteData,
  DNT,
  ReferrerPolicy,
  SecGPC,
  Tk,
  XDNSPrefetchControl,
  XRobotsTag,
} from "../../../../mod.ts";
import { itGives, itReads, itRefuses, itWrites } from "../../../support/tables.ts";

describe("Referrer-Policy", () => {
  itReads(ReferrerPolicy, [
    ["no-referrer, Strict-Origin", ["no-referrer", "strict-origin"]],
    ["origin,future-policy", ["origin", "future-policy"]],
    ['"origin", same-origin', ["same-origin"], "error"],
    ["", undefined],
  ]);
  itRefuses(ReferrerPolicy, ["no referrer", ["origin, unsafe-url"]]);
});

describe("Clear-Site-Data", () => {
  itReads(ClearSiteData, [
    ['"cache", "cookies", "executionContexts"', ["cache", "cookies", "executionContexts"]],
    ['"*"', ["*"]],
    ["cache", ["cache"], "warning"],
    ['"cache, cookies", "storage"', ["storage"], "error"],
    ['""', undefined],
  ]);
  itWrites(ClearSiteData, [["*", '"*"'], [["cache", '"cookies"'], '"cache", "cookies"'], [
    "cache, storage",
    '"cache", "storage"',
  ]]);
  itRefuses(ClearSiteData, [['cache", "cookies'], [1]]);

  it("appends no duplicate", () => {
    const headers = new Headers({ "clear-site-data": '"cache"' });
    ClearSiteData.append(headers, ["cache", "cookies"]);
    assertEquals(headers.get("clear-site-data"), '"cache", "cookies"');
  });
});

describe("X-DNS-Prefetch-Control", () => {
  itReads(XDNSPrefetchControl, [["on", true], ["OFF", false], ["1", undefined]]);
  itWrites(XDNSPrefetchControl, [[true, "on"], [false, "off"]]);
});

describe("Sec-GPC", () => {
  // Global Privacy Control: only `1` counts, and one line of it among several is enough.
  itReads(SecGPC, [["1", true], ["1, 1", true, "warning"], ["0, 1", true, "error"], [
    "0",
    undefined,
  ], ["true", undefined]]);
});

describe("DNT", () => {
  itReads(DNT, [["1", true], ["0", false], ["null", undefined]]);
  itWrites(DNT, [[true, "1"], [false, "0"]]);
});

describe("Tk", () => {
  itReads(Tk, [
    ["N", { status: "N" }],
    ["!", { status: "!" }],
    ["T;fRx42", { status: "T", statusId: "fRx42" }],
    ["NT", undefined],
    ["T;", undefined],
  ]);
  itRefuses(Tk, [{ status: "T;a" }, { status: "T", statusId: "a, N" }, {}]);
});

describe("X-Robots-Tag", () => {
  itReads(XRobotsTag, [
    ["NoIndex, max-snippet:-1", [{ directive: "noindex" }, {
      directive: "max-snippet",
      value: "-1",
    }]],
    ["a: noindex, nofollow, B: none", [{ agent: "a", directive: "noindex" }, {
      agent: "a",
      directive: "nofollow",
    }, { agent: "b", directive: "none" }]],
    ["unavailable_after: Friday, 25-Jun-10 15:00:00 GMT, noarchive", [{
      directive: "unavailable_after",
      value: "Friday, 25-Jun-10 15:00:00 GMT",
    }, { directive: "noarchive" }]],
    ["a: sun, 360spider: none", [{ agent: "a", directive: "sun" }, {
      agent: "360spider",
      directive: "none",
    }]],
    ["max-snippet, noindex", [{ directive: "noindex" }], "error"],
  ]);
  itWrites(XRobotsTag, [[[{ agent: "a", directive: "none" }, "noarchive"], "noarchive, a: none"]]);
  itRefuses(XRobotsTag, [{ directive: "a: none" }, { directive: "noindex", value: "1" }, {
    directive: "max-snippet",
    value: "1, none",
  }, { directive: "max-snippet", value: " 1" }]);

  itGives((old: string, added: string) => {
    const headers = new Headers(old ? { "x-robots-tag": old } : {});
    XRobotsTag.append(headers, added);
    return headers.get("x-robots-tag");
  }, [
    ["", "none", "none"],
    ["noindex", "nofollow", "noindex, nofollow"],
    ["a: none", "noarchive, b: all", "noarchive, a: none, b: all"],
  ]);
});
