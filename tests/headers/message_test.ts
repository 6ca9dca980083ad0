import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  AcceptPatch,
  AcceptPost,
  Allow,
  Connection,
  EarlyData,
  Expect,
  From,
  KeepAlive,
  parseProducts,
  Prefer,
  PreferenceApplied,
  RequestTimeout,
  RetryAfter,
  retryDelay,
  Server,
  Trailer,
  TransferEncoding,
  Upgrade,
  UserAgent,
} from "../../mod.ts";
import { asBytes, reader } from "../support/messages.ts";
import { assertDeepFrozen, itGives, itReads, itRefuses, itWrites } from "../support/tables.ts";

const params = {};

describe("Connection", () => {
  itReads(Connection, [["Keep-Alive, Upgrade", ["keep-alive", "upgrade"]], [
    "a b, close",
    ["close"],
    "error",
  ], ["", undefined]]);

  it("appends no duplicate", () => {
    const headers = new Headers({ connection: "Upgrade" });
    Connection.append(headers, ["upgrade", "TE"]);
    assertEquals(headers.get("connection"), "Upgrade, TE");
  });
});

describe("Keep-Alive", () => {
  itReads(KeepAlive, [
    ["timeout=5, max=1000", { timeout: 5, max: 1000 }],
    ["MAX=0, other", { max: 0, extensions: { other: true } }],
    ["timeout=-1, max=1", { max: 1 }, "error"],
    ["", undefined],
  ]);
  itWrites(KeepAlive, [[{ timeout: 0, max: 1 }, "timeout=0, max=1"]]);
  itRefuses(KeepAlive, [{ timeout: 1.5 }, { timeOut: 1 }, 5]);
});

describe("Upgrade", () => {
  itReads(Upgrade, [
    // RFC 9110 section 7.8
    ["websocket, IRC/6.9, RTA/x11", [{ name: "websocket" }, { name: "IRC", version: "6.9" }, {
      name: "RTA",
      version: "x11",
    }]],
    ["a/, b/1/2, h2c", [{ name: "h2c" }], "error"],
  ]);
  itWrites(Upgrade, [[[{ name: "HTTP", version: "3.0" }, "h2c"], "HTTP/3.0, h2c"]]);
  itRefuses(Upgrade, [{ name: "a/1" }, { name: "a", version: "" }, { name: "a", version: "1, b" }]);
});

describe("Transfer-Encoding", () => {
  itReads(TransferEncoding, [["GZIP, chunked", ["gzip", "chunked"]], ["gzip, gzip", [
    "gzip",
    "gzip",
  ]], ['"chunked"', undefined]]);
});

describe("Trailer", () => itReads(Trailer, [["ETag, Server-Timing", ["ETag", "Server-Timing"]]]));

describe("Expect", () => itReads(Expect, [["100-Continue", ["100-continue"]], ["", undefined]]));

describe("Request-Timeout", () => itReads(RequestTimeout, [["30", 30], ["30s", undefined]]));

describe("Early-Data", () => {
  // RFC 8470 section 5.1: several or invalid instances are the same as one `1`.
  itReads(EarlyData, [["1", true], ["0", true, "error"], ["1, 1", true, "error"]]);
  itRefuses(EarlyData, ["0", 1]);

  it("is deleted by false", () => {
    const headers = new Headers({ "early-data": "1" });
    EarlyData.set(headers, false);
    assertEquals(headers.get("early-data"), null);
  });
});

describe("From", () => {
  const address = "spider-admin@example.org";
  itReads(From, [
    // RFC 9110 section 10.1.2 and RFC 5322 section 3.4
    [address, { address }],
    [`<${address}>`, { address }],
    [`Web Spider <${address}>`, { address, name: "Web Spider" }],
    [`"Spider, \\"W\\" <x>" <${address}>`, { address, name: 'Spider, "W" <x>' }],
    [`${address} (Spider, Web)`, { address, name: "Spider, Web" }],
    [asBytes(`東京 <${address}>`), { address, name: "東京" }],
    ["googlebot(at)googlebot.com", { address: "googlebot(at)googlebot.com" }],
    [`${address}, ${address}`, { address }, "warning"],
    [`A <${address}>, B <b@example.org>`, { address, name: "A" }, "error"],
    ["<>", undefined],
    ["two words", undefined],
  ]);
  itWrites(From, [[{ address }, address], [
    { address, name: "a <b>, c" },
    `"a <b>, c" <${address}>`,
  ]]);
  itRefuses(From, [{ address: "a@b>, <c@d" }, { address: "é@b" }, { address, name: "\n" }, {}]);
});

for (const field of [Prefer, PreferenceApplied]) {
  describe(field.name, () => {
    const bare = [{ name: "foo", params: { bar: true as const } }];
    itReads(field, [
      // RFC 7240 sections 2 and 2.1
      ["foo; bar", bare],
      ['foo; bar=""', bare],
      ['foo=""; bar', bare],
      ["respond-async, wait=100", [{ name: "respond-async", params }, {
        name: "wait",
        value: "100",
        params,
      }]],
      ["Lenient", [{ name: "lenient", params }]],
      ['return=minimal; foo="some parameter"', [{
        name: "return",
        value: "minimal",
        params: { foo: "some parameter" },
      }]],
      ['A = "B; c, d"', [{ name: "a", value: "B; c, d", params }]],
      ["=1, a", [{ name: "a", params }], "error"],
      ["", undefined],
    ]);
    itWrites(field, [
      [{ name: "wait", value: 0 }, "wait=0"],
      [{ name: "a", value: "b, c", params: { d: true, e: false } }, 'a="b, c"; d'],
    ]);
    itRefuses(field, [{ name: "a=b" }, { name: "a", value: "\n" }, { value: "a" }]);
  });
}

for (const field of [UserAgent, Server]) {
  describe(field.name, () => {
    const text = "Mozilla/5.0 (KHTML, like Gecko)";
    itReads(field, [[text, text], [asBytes("アプリ/1"), "アプリ/1"], ["a\x7f", undefined], [
      "",
      undefined,
    ]]);
    itRefuses(field, ["a\r\nb: c", 1]);
  });
}

describe("parseProducts", () => {
  itGives((text: string | undefined) => parseProducts(text), [
    // RFC 9110 sections 10.1.5, 5.6.3 and 5.6.5
    ["CERN-LineMode/2.15 libwww/2.17b3", [{ name: "CERN-LineMode", version: "2.15" }, {
      name: "libwww",
      version: "2.17b3",
    }]],
    ["a/1\tb", [{ name: "a", version: "1" }, { name: "b" }]],
    ["a (b (c/1) \\) d) e", [{ name: "a", comment: "b (c/1) ) d" }, { name: "e" }]],
    ["a(b) (c)", [{ name: "a", comment: "b; c" }]],
    ["(a) b", [{ name: "", comment: "a" }, { name: "b" }]],
    ["a (cut short", [{ name: "a", comment: "cut short" }]],
    [" ", []],
    [undefined, []],
  ]);

  it("gives frozen data", () => assertDeepFrozen(parseProducts("a/1 (b)")));
});

describe("Allow", () => {
  // RFC 9110 section 10.2.1: an empty field allows no method.
  itReads(Allow, [["GET, HEAD, PUT", ["GET", "HEAD", "PUT"]], ["get", ["get"]], ["", []]]);

  it("writes the empty list, and appends no duplicate", () => {
    const headers = new Headers();
    Allow.set(headers, []);
    assertEquals(headers.get("allow"), "");
    Allow.append(headers, "GET");
    Allow.append(headers, ["GET", "PUT"]);
    assertEquals(headers.get("allow"), "GET, PUT");
  });
});

for (const field of [AcceptPatch, AcceptPost]) {
  describe(field.name, () => {
    itReads(field, [
      // RFC 5789 section 3.1
      ["text/example;charset=utf-8", [{ type: "text/example", params: { charset: "utf-8" } }]],
      ['A/B; c="d, e/f", image/*', [{ type: "a/b", params: { c: "d, e/f" } }, {
        type: "image/*",
        params,
      }]],
      ["json, a/b", [{ type: "a/b", params }], "error"],
      ["", undefined],
    ]);
    itWrites(field, [[["a/b", { type: "c/d", params: { e: "f g" } }], 'a/b, c/d; e="f g"']]);
    itRefuses(field, ["json", { type: "a/b, c/d" }]);
  });
}

const NEW_YEARS_EVE = "Fri, 31 Dec 1999 23:59:59 GMT";

describe("Retry-After", () => {
  const date = new Date("1999-12-31T23:59:59Z");
  itReads(RetryAfter, [
    // RFC 9110 section 10.2.3
    [NEW_YEARS_EVE, date],
    ["120", 120],
    ["0", 0],
    ["2030", 2030],
    ["0.1", 1, "warning"],
    ["120, 120", 120, "warning"],
    [`${NEW_YEARS_EVE}, ${NEW_YEARS_EVE}`, date, "warning"],
    ["-1", undefined],
    ["1e3", undefined],
    ["soon", undefined],
    ["", undefined],
  ]);
  itWrites(RetryAfter, [[0, "0"], ["2030", "2030"], [date, NEW_YEARS_EVE], [
    "1999-12-31T23:59:59Z",
    NEW_YEARS_EVE,
  ], [{ epochSeconds: 946684799 }, NEW_YEARS_EVE]]);
  itRefuses(RetryAfter, [-1, 1.5, NaN, new Date(NaN)]);
});

describe("retryDelay", () => {
  itGives((text: string, now: string | Date) => retryDelay(reader({ "retry-after": text }), now), [
    ["120", NEW_YEARS_EVE, 120_000],
    ["0", NEW_YEARS_EVE, 0],
    [NEW_YEARS_EVE, new Date("1999-12-31T23:59:57.500Z"), 1500],
    [NEW_YEARS_EVE, "2000-01-01T00:00:00Z", 0],
    ["soon", NEW_YEARS_EVE, undefined],
  ]);

  it("counts from the present", () =>
    assertEquals(retryDelay(reader({ "retry-after": NEW_YEARS_EVE })), 0));
  it("gives nothing without the field", () => assertEquals(retryDelay(new Headers()), undefined));
});
