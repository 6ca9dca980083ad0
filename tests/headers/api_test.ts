import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  AcceptQuery,
  Deprecation,
  IdempotencyKey,
  LastEventID,
  LinkTemplate,
  Priority,
  RateLimit,
  RateLimitPolicy,
  SecWebSocketAccept,
  SecWebSocketExtensions,
  SecWebSocketKey,
  SecWebSocketProtocol,
  SecWebSocketVersion,
  XRobotsTag,
} from "../../mod.ts";
import { asBytes } from "../support/messages.ts";
import { itGives, itReads, itRefuses, itWrites } from "../support/tables.ts";

describe("Accept-Query", () => {
  itReads(AcceptQuery, [
    ['*/*, text/*, "3d/Model"', [{ type: "*/*", params: {} }, { type: "text/*", params: {} }, {
      type: "3d/model",
      params: {},
    }]],
    ["a/b;charset=UTF-8;n=1", [{ type: "a/b", params: { charset: "UTF-8" } }], "error"],
    ["*/json", undefined],
    ["json", undefined],
    ["3d/model", undefined],
  ]);
  itWrites(AcceptQuery, [[{ type: "3d/model", params: { v: 2 } }, '"3d/model";v="2"'], [["a/b", {
    type: "c/d",
  }], "a/b, c/d"]]);
  itRefuses(AcceptQuery, [{ type: "*/json" }, { type: "a/b;c=d" }, { type: "a/b", params: "c=d" }]);
});

describe("Deprecation", () => {
  const date = new Date("2023-06-30T23:59:59Z");
  itReads(Deprecation, [
    ["Fri, 30 Jun 2023 23:59:59 GMT", date, "warning"],
    ["2023-06-30T23:59:59.500Z", date, "warning"],
    ["@1688169599.5", undefined],
    ["true", undefined],
  ]);
  itWrites(Deprecation, [[date, "@1688169599"], ["Fri, 30 Jun 2023 23:59:59 GMT", "@1688169599"]]);
  itRefuses(Deprecation, [true, 1688169599]);
});

describe("RateLimit and RateLimit-Policy", () => {
  itReads(RateLimitPolicy, [
    ['"peruser";q=65535;qu="content-bytes";w=10', [{
      name: "peruser",
      quota: 65535,
      unit: "content-bytes",
      window: 10,
    }]],
    ['"a";q=0;w=0', [{ name: "a", quota: 0 }], "error"],
    ['"a";w=1, "b";q=1', [{ name: "b", quota: 1 }], "error"],
    // The forms of earlier drafts
    ["100;w=60", undefined],
  ]);
  itReads(RateLimit, [
    ['"a";r=0;acme-burst=5', [{
      name: "a",
      remaining: 0,
      extensions: { "acme-burst": { type: "integer", value: 5 } },
    }]],
    ['"a";r=-1', undefined],
    ["limit=100, remaining=50, reset=5", undefined],
  ]);
  itWrites(RateLimit, [[{
    name: "default",
    remaining: 999,
    partitionKey: new TextEncoder().encode("trial121323"),
  }, '"default";r=999;pk=:dHJpYWwxMjEzMjM=:']]);
  itRefuses(RateLimit, [{ name: "a" }, { name: "a", remaining: 1, reset: 0.5 }]);
});

describe("Idempotency-Key", () => {
  itReads(IdempotencyKey, [['"a, b"', "a, b"], ["8e03978e-40d5", "8e03978e-40d5", "warning"], [
    '"a", "b"',
    undefined,
  ], ["a, b", undefined]]);
  itWrites(IdempotencyKey, [["42", '"42"'], ['"42"', '"42"']]);
  itRefuses(IdempotencyKey, [42, "é"]);
});

describe("Last-Event-ID", () => {
  itReads(LastEventID, [[asBytes("…"), "…"], ['a, "b', 'a, "b']]);
});

describe("Priority", () => {
  itReads(Priority, [
    ["i", { urgency: 3, incremental: true }],
    ["u=7, i=?0", { urgency: 7, incremental: false }],
    ["u=1, u=2", { urgency: 2, incremental: false }],
    ["u=8, i", { urgency: 3, incremental: true }, "error"],
    ["u=1, i=1", { urgency: 1, incremental: false }, "error"],
    ["u=1 i", undefined],
  ]);
  // RFC 9218 section 8: in a response, to leave a parameter out is not to send its default.
  itWrites(Priority, [[{ urgency: 1 }, "u=1"], [{ incremental: false }, "i=?0"], [{
    urgency: 3,
    incremental: true,
  }, "u=3, i"]]);
  itRefuses(Priority, [{ urgency: 8 }, { urgency: 0.5 }, { u: 1 }, 3]);
});

describe("Link-Template", () => {
  itReads(LinkTemplate, [
    ['"/author"; rel="author"; title=%"Bj%c3%b6rn J%c3%a4rnsida"', [{
      template: "/author",
      rel: ["author"],
      params: { title: "Björn Järnsida" },
    }]],
    [
      '"/{a,b}"; rel="Next last"; n=1',
      [{ template: "/{a,b}", rel: ["next", "last"], params: {} }],
      "error",
    ],
    ['</{a}>; rel="item"', undefined],
  ]);
  itWrites(LinkTemplate, [
    [
      { template: "/{a}", rel: "item", params: { title: "ü" } },
      '"/{a}";rel="item";title=%"%c3%bc"',
    ],
    [{ template: "/{a}", rel: ["item"], params: { rel: undefined } }, '"/{a}";rel="item"'],
  ]);
  itRefuses(LinkTemplate, [{ rel: "item" }, { template: "/", rel: "item", params: { rel: "up" } }]);
});

describe("the WebSocket handshake", () => {
  const key = "dGhlIHNhbXBsZSBub25jZQ==";
  itReads(SecWebSocketKey, [
    [key.slice(0, -2), key, "warning"],
    [`${key}, ${key}`, key, "warning"],
    ["c2hvcnQ=", undefined],
    ["dGhlIHNhbXBs ZSBub25jZQ==", undefined],
  ]);
  itRefuses(SecWebSocketKey, [new Uint8Array(15), new Uint16Array(8), 16, { byteLength: 16 }]);

  it("writes the answer of RFC 6455 section 1.3 from a digest", async () => {
    const text = new TextEncoder().encode(`${key}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`);
    assertEquals(
      SecWebSocketAccept.format(await crypto.subtle.digest("SHA-1", text)),
      "s3pPLMBiTxaQ9kYGzzhZRbK+xOo=",
    );
  });

  itReads(SecWebSocketProtocol, [["chat, Chat", ["chat", "Chat"]], [
    "a/b, chat",
    ["chat"],
    "error",
  ]]);
  itReads(SecWebSocketVersion, [["256, 13", [13], "error"]]);
  itWrites(SecWebSocketVersion, [[13, "13"], [[13, 8], "13, 8"]]);
  itReads(SecWebSocketExtensions, [
    ['a; bits="10"; flag', [{ name: "a", params: { bits: "10", flag: true } }]],
    ['a; b="c d"', [{ name: "a", params: {} }], "error"],
    ["a; b*=c", [{ name: "a", params: { "b*": "c" } }]],
  ]);
  itWrites(SecWebSocketExtensions, [[
    { name: "a", params: { bits: 10, on: true, off: false } },
    "a; bits=10; on",
  ]]);
  itRefuses(SecWebSocketExtensions, [{ name: "a", params: { b: "c d" } }, {
    name: "a",
    params: { b: "é" },
  }]);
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
