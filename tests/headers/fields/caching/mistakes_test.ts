// Slips that people make with cache fields. The expected values follow RFC 9111, 9211 and 9213.
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import { CACHE_DIRECTIVES } from "../../../../headers/fields/caching/cache_control.ts";
import { restrictingCodec } from "../../../../headers/fields/caching/restrictions.ts";
import {
  CacheControl,
  type CacheDirectivesInit,
  CacheStatus,
  CDNCacheControl,
  freshness,
  mergeCacheControl,
  NoVarySearch,
  Pragma,
  Warning,
} from "../../../../mod.ts";
import { forAll, itHolds } from "../../../properties/property.ts";
import { mutated } from "../../../properties/texts.ts";
import { reader, store } from "../../../support/messages.ts";
import {
  itGives,
  itReads,
  itSays,
  itThrows,
  itWrites,
  itWritesLoosely,
} from "../../../support/tables.ts";
import { itNeverLeaks } from "../../../support/wrong_input.ts";

const extensions = {};
const TOO_LONG = `max-age=60, ${"a".repeat(140_000)}`;

type DirectivesField = typeof CacheControl | typeof CDNCacheControl;

function updated(field: DirectivesField) {
  return (text: string, change: CacheDirectivesInit) => {
    const headers = store({ [field.name]: text });
    field.update(headers, (old) => ({ ...old, ...change }));
    return headers.get(field.name);
  };
}

function appended(field: DirectivesField | typeof NoVarySearch) {
  return (text: string, added: string) => {
    const headers = store({ [field.name]: text });
    field.append(headers, added);
    return headers.get(field.name);
  };
}

describe("Cache-Control", () => {
  itReads(CacheControl, [
    ["no-store=1", { noStore: true, extensions }, "error"],
    ["no-store=true, max-age=600", { noStore: true, maxAge: 600, extensions }, "error"],
    ["must-revalidate=", { mustRevalidate: true, extensions }, "error"],
    ['proxy-revalidate="yes"', { proxyRevalidate: true, extensions }, "error"],
    ["private=true", { private: true, extensions }, "warning"],
    ["no-cache=1", { noCache: true, extensions }, "warning"],
    ["private; max-age=5", { private: true, maxAge: 5, extensions }, "warning"],
    ["max-age=0;No-Store", { maxAge: 0, noStore: true, extensions }, "warning"],
    ["a=b; private", { private: true, extensions: { a: "b" } }, "warning"],
    ["no-store;", { noStore: true, extensions }, "error"],
    ["no-cache no-store", { noCache: true, noStore: true, extensions }, "error"],
    ['"no-store"', { noStore: true, extensions }, "error"],
    ["Cache-Control: private", { private: true, extensions }, "error"],
    [
      "'private', no_store, nocache",
      { private: true, noStore: true, noCache: true, extensions },
      "warning",
    ],
    ['a="b, no-store', { noStore: true, extensions: { a: "b, no-store" } }, "error"],
    ['no-store="\x01"', { noStore: true, extensions }, "error"],
    ["max-age=-1", { maxAge: 0, extensions }, "error"],
    ["s-maxage=-5, s-maxage=600", { sMaxage: 0, extensions }, "error"],
    ["max-age=600, max-age=-1", { maxAge: 600, extensions }, "error"],
    // Data is no restriction, and a misspelt permission is none.
    ['a="no-store; private"', { extensions: { a: "no-store; private" } }],
    ["a=private", { extensions: { a: "private" } }],
    ["a=b;c", { extensions: { a: "b;c" } }, "warning"],
    ["public=1, no-store, must-understand=1", { noStore: true, extensions }, "error"],
  ]);
  itSays(CacheControl, [
    ["no-store=false", "error", 'write it alone, or leave it out (in "no-store=false")'],
    ["private=false", "warning", "does not turn private off"],
    ["public; max-age=5", "warning", "commas between directives"],
    ["nocache", "warning", "the spelling no-cache"],
  ]);
  itWrites(CacheControl, [["private; max-age=5", "private, max-age=5"], ["nostore", "no-store"]]);
  itWritesLoosely(CacheControl, [[{ "no-store": true, sMaxAge: 1.9 }, "no-store, s-maxage=1"]]);
  itThrows(CacheControl.format, [[{ private: "Link" }, "or an array of field names"]]);

  describe("update", () => {
    itGives(updated(CacheControl), [
      ["no-store=1", { maxAge: 5 }, "no-store, max-age=5"],
      ["private; max-age=5", { immutable: true }, "private, max-age=5, immutable"],
      ["max-age=soon", { public: true }, "public, max-age=0"],
      ["max-age=1.5, max-age=600", { public: true }, "max-age=0, public"],
      ["public, max-age=soon", {}, "public, max-age=soon"],
      ["public, max-age=soon", { maxAge: 60 }, "public, max-age=60"],
      [TOO_LONG, { maxAge: 5 }, "max-age=5, no-store"],
      [TOO_LONG, { maxAge: 5, noStore: false }, "max-age=5"],
      ["no-store=1", { noStore: false, maxAge: 5 }, "max-age=5"],
    ]);
  });

  describe("append", () => {
    itGives(appended(CacheControl), [
      ["no-store=1", "max-age=5", "no-store=1, max-age=5"],
      ['no-store "', "max-age=5", "no-store, max-age=5"],
      ['max-age=soon, "', "public", "public, max-age=0"],
      ['max-age=soon, "', "max-age=5", "max-age=5"],
      [TOO_LONG, "max-age=5", "max-age=5, no-store"],
    ]);
  });

  const { parse } = restrictingCodec(CACHE_DIRECTIVES, { separator: ", ", alwaysExtensions: true });
  const texts = mutated([
    "public, max-age=60",
    'no-cache="a, b",S-Maxage=0',
    "nostore, pre-check=0",
  ]);
  const slips = fc.tuple(
    fc.constantFrom("", "public, ", "max-age=60; ", "max-age=60 ", "a=b;", '"', 'a="b, '),
    fc.constantFrom("no-store", "No-Store", "no_store", "nostore"),
    fc.constantFrom("", "=1", "=", '="x"', ";", "; public", " public", ", public", ": true", '"'),
  ).map((parts) => parts.join("")).filter((text) => !/^a=".*"/.test(text));
  itHolds({
    "the shortcut gives what the grammar gives": forAll(texts, (text) => {
      assertEquals(parse(text), parse(text, () => {}));
    }),
    "no way to write no-store loses it": forAll(slips, (text) => {
      assert(CacheControl.parse(text)?.noStore);
      assert(mergeCacheControl("public, max-age=600", text).noStore);
      assert(CacheControl.parse(updated(CacheControl)(text, { maxAge: 5 })!)?.noStore);
      assert(CacheControl.parse(appended(CacheControl)(text, "max-age=5")!)?.noStore);
      assertEquals(freshness(reader({ "cache-control": `${text}, max-age=60` })).fresh, false);
    }),
  }, 400);
});

describe("Pragma", () => {
  itReads(Pragma, [
    ["no-cache=1", { noCache: true }, "error"],
    ["nocache", { noCache: true }, "warning"],
    ["public; no-cache", { noCache: true, extensions: { public: true } }, "warning"],
  ]);
});

describe("mergeCacheControl", () => {
  itGives(
    (text: string | null) => CacheControl.format(mergeCacheControl("public, max-age=600", text)),
    [
      ["no-store; max-age=0", "no-store, max-age=0"],
      ["private; max-age=5", "private, max-age=5"],
      ["no-cache=true", "no-cache, max-age=600"],
      ["max-age=-1", "max-age=0"],
      ["public, max-age=soon", "public, max-age=0"],
      ["public, s-maxage=1h", "public, max-age=600, s-maxage=0"],
      ["@", "max-age=0"],
      [TOO_LONG, "no-store, max-age=0"],
      ["", "max-age=600"],
      [null, "public, max-age=600"],
    ],
  );
  itNeverLeaks(mergeCacheControl, () => ["public", { maxAge: 5, private: ["a"] }]);
});

describe("freshness", () => {
  const now = "2024-01-01T00:16:40Z";
  const modified = "Mon, 01 Jan 2024 00:00:00 GMT";
  const lifetimes = (text: string, status: number) =>
    [false, true].map((shared) => {
      const headers = reader({ "cache-control": text, "last-modified": modified });
      return freshness({ headers, status }, { shared, now }).lifetime;
    });
  itGives(lifetimes, [
    ["max-age=-1, max-age=600", 200, [0, 0]],
    ["max-age=soon, max-age=600", 200, [0, 0]],
    ["max-age=600, s-maxage=, s-maxage=600", 200, [600, 0]],
    ["public; max-age=600", 200, [0, 0]],
    ["public max-age=0", 200, [0, 0]],
    ["private=true", 200, [100, 0]],
    ["@", 200, [0, 0]],
    // RFC 9111 sections 3 and 5.2.2.7: what lets a cache guess, where the status does not.
    ['private="set-cookie"', 500, [0, 0]],
    ["private", 500, [100, 0]],
    ["public", 500, [100, 100]],
    ["must-revalidate", 302, [0, 0]],
  ]);

  it("takes Node's status", () => {
    const response = { statusCode: 500, headers: { "Last-Modified": modified } };
    assertEquals(freshness(response, { now }).lifetime, 0);
  });

  itThrows((requestTime) => freshness(new Headers(), { requestTime }), [["soon", "requestTime: "]]);
  itNeverLeaks(freshness, () => [
    new Response(),
    { shared: true, now, requestTime: now, responseTime: now },
  ]);
});

describe("CDN-Cache-Control", () => {
  itReads(CDNCacheControl, [
    ["no-store=1", { noStore: true, extensions }, "error"],
    ["private=(a b)", { private: true, extensions }, "error"],
    ["private=true", { private: true, extensions }, "warning"],
    ["no-cache=set-cookie", { noCache: ["set-cookie"], extensions }, "warning"],
    // RFC 9213 section 2.1: parameters are ignored, and a fault of syntax voids all.
    ["max-age=5; private", { maxAge: 5, extensions }, "warning"],
    ["No-Store", undefined],
  ]);
  itWrites(CDNCacheControl, [["private=age", 'private="age"']]);
  itSays(CDNCacheControl, [[
    "private; max-age=5",
    "warning",
    '"max-age" stands after a semicolon',
  ]]);
  itGives(updated(CDNCacheControl), [
    ["No-Store", { maxAge: 5 }, "max-age=5, no-store"],
    ["max-age=5; private", { maxAge: 9 }, "max-age=9, private"],
    ["no-store=?0, public", { maxAge: 5 }, "public, max-age=5"],
  ]);
  itGives(appended(CDNCacheControl), [["Private,", "max-age=5", "max-age=5, private"]]);
});

describe("Cache-Status", () => {
  itSays(CacheStatus, [
    ["Edge; hit; fwd=stale", "warning", "both hit and fwd"],
    ["Edge; hit; stored", "warning", "has no fwd"],
    ["Edge; fwd-status=304", "warning", "has no fwd"],
    ["Edge; fwd=uri_miss", "warning", "write uri-miss"],
  ]);
  itReads(CacheStatus, [["a; hit=?0; fwd=miss", [{ cache: "a", hit: false, fwd: "miss" }]]]);
  itWrites(CacheStatus, [[{ cache: "a", hit: true, ttl: 59.7 }, "a;hit;ttl=59"]]);
});

describe("No-Vary-Search", () => {
  itSays(NoVarySearch, [["keyorder", "warning", "write key-order"], [
    'param=("a")',
    "warning",
    "write params",
  ]]);
  itThrows(NoVarySearch.format, [
    [{ Params: ["a"], EXCEPT: ["b"] }, "not both"],
    [{ params: "a" }, "params must be an array"],
  ]);
  itGives(appended(NoVarySearch), [
    ['params=("a")', "key-order", 'params=("a"), key-order'],
    ['key-order, params=("a")', 'params=("b" "a")', 'key-order, params=("a" "b")'],
    ['params, except=("a")', 'except=("b")', 'params, except=("a" "b")'],
    ['except=("a")', 'params=("b")', 'params=("b")'],
  ]);
});

describe("Warning", () => {
  itWritesLoosely(Warning, [[{ Code: 110, AGENT: "-", text: "a" }, '110 - "a"']]);
  itThrows(Warning.format, [[{ code: 110, text: "a" }, '"-" for none'], [
    { code: 110, agent: "-" },
    "for text",
  ]]);
});
