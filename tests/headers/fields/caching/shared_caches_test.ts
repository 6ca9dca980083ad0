import { describe } from "@std/testing/bdd";
import { CacheGroups, CacheStatus, CDNCacheControl, NoVarySearch } from "../../../../mod.ts";
import { itReads, itRefuses, itWrites } from "../../../support/tables.ts";

describe("Cache-Status", () => {
  itReads(CacheStatus, [
    // RFC 9211 section 3
    ["ExampleCache; hit; ttl=-412", [{ cache: "ExampleCache", hit: true, ttl: -412 }]],
    ["ExampleCache; fwd=uri-miss; collapsed=?0", [{
      cache: "ExampleCache",
      fwd: "uri-miss",
      collapsed: false,
    }]],
    ["ExampleCache; hit; detail=MEMORY", [{ cache: "ExampleCache", hit: true, detail: "MEMORY" }]],
    ["a; ttl=1.5, 2", [{ cache: "a" }], "error"],
    ["Example Cache; hit", undefined],
  ]);
  itWrites(CacheStatus, [[
    { cache: "CDN Company Here", hit: true, key: "a" },
    '"CDN Company Here";hit;key="a"',
  ]]);
  itRefuses(CacheStatus, [{ hit: true }, { cache: "a", fwd: "a miss" }]);
});

describe("CDN-Cache-Control", () => {
  const extensions = {};
  // RFC 9213 section 2.1
  itReads(CDNCacheControl, [
    ['no-cache="Set-Cookie, Age", max-age=1;a=b', {
      noCache: ["Set-Cookie", "Age"],
      maxAge: 1,
      extensions,
    }],
    ["max-age=1, max-age=2", { maxAge: 2, extensions }, "warning"],
    ["no-store=?0, public", { public: true, extensions }],
    ["max-age=1.5, public", { public: true, extensions }, "error"],
    ['max-age="1"', undefined],
    ["max-age=-1", undefined],
    ["Max-Age=1", undefined],
    ["max-age = 1", undefined],
    ["max-age=1,", undefined],
  ]);
  itWrites(CDNCacheControl, [
    [{ maxAge: 60, noStore: false, private: ["Age"] }, 'max-age=60, private="Age"'],
    [{ extensions: { a: "1x", b: "x", c: 1 } }, 'a="1x", b=x, c=1'],
  ]);
  itRefuses(CDNCacheControl, [{ maxAge: 1e15 }, { extensions: { "1a": true } }, {
    extensions: { a: "é" },
  }]);
});

describe("Cache-Groups", () => {
  itReads(CacheGroups, [['"a";x, "A"', ["a", "A"]], ['a, "b"', ["b"], "error"]]);
  itWrites(CacheGroups, [["scripts", '"scripts"'], [["a, b", '"c"'], '"a, b", "c"'], [
    '"a", "b"',
    '"a", "b"',
  ]]);
  itRefuses(CacheGroups, ["a, b", ["é"], [1]]);
});

describe("No-Vary-Search", () => {
  itReads(NoVarySearch, [
    ["params=()", { params: [] }],
    ["key-order=?0", { keyOrder: false }],
    ['params=("%C3%A9+%E6%B0%97")', { params: ["%C3%A9+%E6%B0%97"] }],
    // The form of the earlier drafts
    ['params, except=("x")', { params: true, except: ["x"] }],
    // A cache that kept a part of these would reuse a response that it must not.
    ['key-order="not a boolean", params=("a")', undefined],
    ['key-order, params="not an inner list"', undefined],
    ["except=(not-a-string)", undefined],
    ["params, except=?1", undefined],
    ['params=("a"), except=("x")', undefined],
    ["params=(), except=()", undefined],
  ]);
  itRefuses(NoVarySearch, [{ params: ["a"], except: ["x"] }, { params: "a" }]);
});
