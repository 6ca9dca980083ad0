// The expected values follow RFC 9111 sections 3.2 and 4.3.4.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { type CacheEntry, consultCache, refreshEntry } from "../../../../mod.ts";
import { itGives } from "../../../support/tables.ts";
import { itNeverLeaks } from "../../../support/wrong_input.ts";
import { answer, at, dateAt, entryOf, type Fields, get, throughJson, verdict } from "./exchange.ts";

const STORED = { "cache-control": "max-age=60", etag: '"v1"' };

function refresh(entry: CacheEntry | undefined, fields: Fields, status = 304) {
  return refreshEntry(entry, answer(fields, status), { responseTime: at(100) });
}

describe("refreshEntry", () => {
  describe("takes only a 304 that is about the entry", () => {
    const modified = { "last-modified": "Sun, 06 Nov 1994 08:49:37 GMT" };
    itGives((stored: Fields, sent: Fields) => refresh(entryOf(stored), sent) !== undefined, [
      [{ etag: '"a"' }, { etag: '"a"' }, true],
      [{ etag: '"a"' }, { etag: 'W/"a"' }, true],
      [{ etag: 'W/"a"' }, { etag: '"a"' }, false],
      [{ etag: '"a"', ...modified }, { etag: '"b"', ...modified }, false],
      [{ etag: '"a"-gzip' }, { etag: '"a"-gzip' }, true],
      [modified, { "last-modified": "Sun Nov  6 08:49:37 1994" }, true],
      [modified, { "last-modified": dateAt(0) }, false],
      [modified, { etag: '"a"' }, false],
      [{ etag: '"a"' }, {}, true],
    ]);
  });

  it("takes no other status, and no damaged entry", () => {
    assertEquals(refresh(entryOf(STORED), STORED, 200), undefined);
    assertEquals(refresh({ ...entryOf(STORED)!, shared: false }, STORED), undefined);
    assertEquals(refresh(undefined, STORED), undefined);
  });

  it("replaces fields, Age and Date, but not what describes the body", () => {
    const body = { "content-encoding": "gzip", "content-length": "36" };
    const entry = entryOf({ ...STORED, ...body, age: "50", date: dateAt(0), a: "1", b: "1" });
    const sent = { "content-encoding": "br", "content-length": "0", "set-cookie": "id=1" };
    const refreshed = refresh(entry, { ...sent, connection: "a", a: "2", b: "2" });
    const { action, headers } = consultCache(get(), refreshed, { now: at(110) });
    assertEquals(action, "serve");
    assertEquals(Object.fromEntries(headers), {
      ...STORED,
      ...body,
      age: "10",
      date: dateAt(100),
      a: "1",
      b: "2",
    });
  });

  describe("judges the entry anew", () => {
    const entry = throughJson(entryOf({ ...STORED, vary: "Accept" }));
    itGives((sent: Fields) => verdict(refresh(entry, sent), 130, { accept: "a/b" }), [
      [{}, "fetch vary-miss"],
      [{ vary: "" }, "serve"],
      [{ vary: "", age: "30" }, "revalidate stale"],
      [{ vary: "", "cache-control": "max-age=5" }, "revalidate stale"],
      [{ "cache-control": "no-store" }, "fetch uri-miss"],
      [{ "cache-control": "private" }, "fetch uri-miss"],
      [{ vary: "*" }, "fetch uri-miss"],
      [{ vary: "Accept, Cookie" }, "fetch uri-miss"],
    ]);
  });

  it("remembers that the request had credentials", () => {
    const entry = entryOf({ ...STORED, "cache-control": "public" }, { authorization: "Bearer a" });
    assertEquals(verdict(refresh(entry, { "cache-control": "public, max-age=5" }), 100), "serve");
    assertEquals(refresh(entry, { "cache-control": "max-age=5" }), undefined);
  });

  itNeverLeaks(refreshEntry, () => [
    throughJson(entryOf(STORED)),
    { status: 304, headers: STORED },
    { requestTime: at(0), responseTime: at(1) },
  ]);
});
