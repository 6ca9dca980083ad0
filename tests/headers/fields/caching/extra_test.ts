// The expected values follow the manuals of Cloudflare and Fastly, and the Edge Architecture Specification.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  CacheTag,
  CFCacheStatus,
  SurrogateControl,
  SurrogateKey,
  XCache,
} from "../../../../mod.ts";
import { itReads, itRefuses, itSays, itThrows, itWrites } from "../../../support/tables.ts";

describe("Cache-Tag", () => {
  itReads(CacheTag, [["tag1,,,Tag2,", ["tag1", "Tag2"]], ['user:7/a, "b', ["user:7/a", '"b']], [
    "a b, c",
    ["c"],
    "error",
  ], ["café", undefined]]);
  itRefuses(CacheTag, [["a b"], ["a,b"], [""]]);
  itSays(CacheTag, [["a,".repeat(8193), "warning", "over the 16384 bytes"]]);

  it("appends only the tags that are new, in any letter case", () => {
    const headers = new Headers({ "cache-tag": "Tag1" });
    CacheTag.append(headers, ["tag1", "tag2"]);
    assertEquals(CacheTag.get(headers), ["Tag1", "tag2"]);
  });
});

describe("Surrogate-Key", () => {
  itReads(SurrogateKey, [
    ["a \t b", ["a", "b"]],
    ["a b, c", ["a", "b", "c"], "warning"],
    ["a,b", ["a,b"], "warning"],
    [`a ${"k".repeat(1025)}`, ["a"], "error"],
    ["k".repeat(1024), ["k".repeat(1024)]],
  ]);
  itWrites(SurrogateKey, [["a, b", "a b"]]);
  itThrows(SurrogateKey.format, [[["my key"], '"my key"'], [["a,"], "does not end in a comma"]]);

  it("appends after a space", () => {
    const headers = new Headers({ "surrogate-key": "a" });
    SurrogateKey.append(headers, ["b", "c"]);
    assertEquals(headers.get("surrogate-key"), "a b c");
  });
});

describe("Surrogate-Control", () => {
  itReads(SurrogateControl, [
    ["no-cache, no-store, must-revalidate, max-age=0", {
      noCache: true,
      noStore: true,
      mustRevalidate: true,
      maxAge: 0,
    }],
    ['No-Store-Remote, content="ESI/1.0 ESI-Inline/1.0", x=1', {
      noStoreRemote: true,
      content: ["ESI/1.0", "ESI-Inline/1.0"],
      extensions: { x: "1" },
    }],
    ['max-age=1+2;a, content="ESI/1.0";b, no-store ; a', {
      targets: [{ device: "a", maxAge: 1, freshnessExtension: 2, noStore: true }, {
        device: "b",
        content: ["ESI/1.0"],
      }],
    }],
    ["max-age=60; no-store", { maxAge: 60, noStore: true }, "warning"],
    ["private; max-age=5", { private: true, maxAge: 5 }, "warning"],
    ["max-age=1, max-age=2+3", { maxAge: 1 }, "error"],
    ["no-store=1", { noStore: true }, "error"],
    ["max-age=5;nostore", { maxAge: 5, noStore: true }, "warning"],
    ["max-age=1+", undefined],
    ["content", undefined],
  ]);
  itWrites(SurrogateControl, [
    [
      { noStore: false, freshnessExtension: 60, maxAge: 30.5, public: true },
      "max-age=30+60, public",
    ],
    [
      { targets: [{ device: "abc", maxAge: 1, noCache: ["A", "B"] }] },
      'max-age=1;abc, no-cache="A, B";abc',
    ],
  ]);
  itThrows(SurrogateControl.format, [
    [{ freshnessExtension: 60 }, "give that too"],
    [{ noStroe: true }, "write noStore"],
    [{ content: "ESI/1.0" }, "an array for content"],
    [{ content: ["a b"] }, "one capability"],
    [{ targets: [{ device: "a" }] }, "has no directive"],
    [{ targets: [{ device: "no-store", maxAge: 1 }] }, "not the name of a directive"],
  ]);
});

describe("CF-Cache-Status", () =>
  itReads(CFCacheStatus, [["hit", "HIT"], ["Later", "LATER"], ["HIT, MISS", undefined]]));

describe("X-Cache", () => {
  itReads(XCache, [
    ["RefreshHit from cloudfront", [{ status: "REFRESHHIT", cache: "cloudfront" }]],
    ["CONFIG_NOCACHE", [{ status: "CONFIG_NOCACHE" }]],
    ["cp2023 int", [{ status: "INT", cache: "cp2023" }]],
    ["cp1 hit/0", [{ status: "HIT", cache: "cp1", hits: 0 }]],
    ["HIT TCP_MEM_HIT  dirn:1:2", [{ status: "HIT", detail: "TCP_MEM_HIT dirn:1:2" }]],
    ["HIT from", [{ status: "HIT", detail: "from" }]],
    ["é, MISS", [{ status: "MISS" }], "error"],
  ]);
  itWrites(XCache, [[{ status: "hit", cache: "edge-1" }, "HIT from edge-1"], [
    "Hit from cloudfront",
    "Hit from cloudfront",
  ]]);
  itRefuses(XCache, [
    { status: "HIT, MISS" },
    { status: "HIT", hits: 1 },
    { status: "HIT", cache: "a b" },
    { status: "HIT", detail: "from a" },
    { status: "HIT", detail: "a, b" },
    { status: "HIT", cache: "a", hits: 1, detail: "b" },
  ]);
});
