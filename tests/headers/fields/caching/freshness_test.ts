import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  CacheControl,
  freshness,
  type FreshnessOptions,
  mergeCacheControl,
  Pragma,
  Warning,
} from "../../../../mod.ts";
import { asBytes, reader } from "../../../support/messages.ts";
import {
  assertDeepFrozen,
  itGives,
  itReads,
  itRefuses,
  itThrows,
  itWrites,
} from "../../../support/tables.ts";

type Fields = Record<string, string>;

/** The HTTP date some seconds after the start of 2024. */
function at(seconds: number): string {
  return new Date(Date.UTC(2024, 0, 1, 0, 0, seconds)).toUTCString();
}

function lifetime(fields: Fields, shared = false, status = 200): number {
  return freshness({ headers: reader({ date: at(0), ...fields }), status }, { shared, now: at(0) })
    .lifetime;
}

describe("freshness", () => {
  describe("takes directives before Expires, in a private and a shared cache", () => {
    // RFC 9111 sections 4.2.1 and 5.2.2
    itGives(
      (text: string) =>
        [false, true].map((shared) =>
          lifetime({ "cache-control": text, expires: at(500) }, shared)
        ),
      [
        ["max-age=60", [60, 60]],
        ["max-age=0", [0, 0]],
        ["max-age=60, s-maxage=10", [60, 10]],
        ["s-maxage=0", [500, 0]],
        ["must-revalidate", [500, 500]],
        ["max-age=60, no-store", [0, 0]],
        ["max-age=60, No-Cache", [0, 0]],
        ["max-age=60, private", [60, 0]],
        ['max-age=60, no-cache="a", private="b"', [60, 60]],
        ['a="no-store, max-age=1"', [500, 500]],
        ["max-age=60, max-age=90", [60, 60]],
        // What is there but unreadable makes the response stale.
        ["max-age=-1", [0, 0]],
        ["max-age=60, s-maxage=soon", [60, 0]],
        ["no-store=1", [0, 0]],
        ["no-cache; max-age=60", [0, 0]],
        ["private; max-age=60", [0, 0]],
        [`max-age=60, ${"a".repeat(140_000)}`, [0, 0]],
      ],
    );
  });

  describe("takes Expires before a guess", () => {
    // RFC 9111 sections 5.3 and 4.2.2
    const modified = { "last-modified": at(-1000) };
    itGives((fields: Fields, status: number) => lifetime(fields, false, status), [
      [{ ...modified, expires: at(30) }, 200, 30],
      [{ ...modified, expires: at(-30) }, 200, 0],
      [{ ...modified, expires: "0" }, 200, 0],
      [{ date: "junk", expires: at(30) }, 500, 30],
      [modified, 200, 100],
      [modified, 404, 100],
      [modified, 302, 0],
      [{ ...modified, "cache-control": "public" }, 302, 100],
      [{ "last-modified": at(1000) }, 200, 0],
      [{}, 200, 0],
    ]);
  });

  describe("counts the age", () => {
    // RFC 9111 section 4.2.3
    itGives((fields: Fields, options: FreshnessOptions) => freshness(reader(fields), options).age, [
      [{ date: at(0) }, { now: at(40) }, 40],
      [{ date: at(0), age: "5" }, { requestTime: at(8), responseTime: at(10), now: at(40) }, 40],
      [{ date: at(0), age: "25" }, { requestTime: at(8), responseTime: at(10), now: at(40) }, 57],
      [{ date: at(100) }, { responseTime: at(10), now: at(40) }, 30],
      [{ date: at(100) }, { now: at(40) }, 0],
      [{ age: "7, 9" }, {}, 7],
      [{ age: "-7" }, {}, 0],
    ]);
  });

  it("is stale once the age reaches the lifetime", () => {
    const headers = new Headers({ date: at(0), "cache-control": "max-age=60" });
    assertEquals(freshness(headers, { now: at(59) }), { lifetime: 60, age: 59, fresh: true });
    assertEquals(freshness(headers, { now: at(60) }), { lifetime: 60, age: 60, fresh: false });
  });

  itThrows((now) => freshness(new Headers(), { now }), [[1_700_000_000, "seconds"]]);
});

describe("mergeCacheControl", () => {
  const rows = [
    ["public, max-age=600", "public, max-age=0", "public, max-age=0"],
    ["public, max-age=600", "private", "private, max-age=600"],
    ["public, immutable, stale-if-error=5", "must-revalidate", "must-revalidate"],
    ["stale-while-revalidate=5", "stale-while-revalidate=9", "stale-while-revalidate=5"],
    ["public, no-store", "public, no-cache", "no-store, no-cache"],
    ["s-maxage=600", "max-age=60", "max-age=60, s-maxage=60"],
    ["max-age=1, s-maxage=600", "s-maxage=60", "max-age=1, s-maxage=60"],
    ['private="a"', "private", "private"],
    ["max-stale, min-fresh=5", "max-stale=9, min-fresh=9", "max-stale=9, min-fresh=9"],
    // RFC 9111 section 5.2.2.3: must-understand lifts no-store.
    ["no-store, must-understand", "no-store", "no-store"],
    ["no-store, must-understand", "max-age=5", "no-store, must-understand, max-age=5"],
  ] as const;
  for (const [one, other, expected] of rows) {
    it(`${one} and ${other} give ${expected}`, () => {
      assertEquals(mergeCacheControl(one, other), CacheControl.parse(expected));
      assertEquals(mergeCacheControl(other, one), CacheControl.parse(expected));
    });
  }

  it("joins field names and extensions, and freezes them", () => {
    const merged = mergeCacheControl('no-cache="a", x=1', undefined, {
      noCache: ["A", "b"],
      extensions: { x: 2, y: true },
    });
    assertEquals(merged, { noCache: ["a", "b"], extensions: { x: "1", y: true } });
    assertDeepFrozen(merged);
  });

  it("gives no directive for no value", () =>
    assertEquals(mergeCacheControl(), { extensions: {} }));

  itThrows((value) => mergeCacheControl(value), [[{ maxAge: -1 }, "Cache-Control: maxAge"]]);
});

describe("Warning", () => {
  const warning = { code: 112, agent: "-", text: "network down" };
  const dated = '112 - "network down" "Sat, 25 Aug 2012 23:34:45 GMT"';
  itReads(Warning, [
    // RFC 7234 section 5.5
    [dated, [{ ...warning, date: new Date("2012-08-25T23:34:45Z") }]],
    ['299 a:80 "b, \\"c\\"", 112 - "network down"', [
      { code: 299, agent: "a:80", text: 'b, "c"' },
      warning,
    ]],
    [asBytes('112 - "東京"'), [{ ...warning, text: "東京" }]],
    ['112 - "network down" "soon"', [warning], "error"],
    ['12 - "a"', undefined],
    ['112 "a"', undefined],
    ['112 - "a', undefined],
    ["112 - a", undefined],
  ]);
  itWrites(Warning, [[{ ...warning, date: "2012-08-25T23:34:45Z" }, dated]]);
  itRefuses(Warning, [{ ...warning, code: 1000 }, { ...warning, agent: "a b" }, {
    ...warning,
    text: "\n",
  }, { code: 112, agent: "-" }]);
});

describe("Pragma", () => {
  itReads(Pragma, [
    ["No-Cache", { noCache: true }],
    ["no-cache, no-cache", { noCache: true }, "warning"],
    ["public, a=b", { extensions: { public: true, a: "b" } }],
    ["", undefined],
  ]);
  itWrites(Pragma, [[{ noCache: true }, "no-cache"]]);
});
