import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  SecWebSocketAccept,
  SecWebSocketExtensions,
  SecWebSocketKey,
  SecWebSocketProtocol,
  SecWebSocketVersion,
} from "../../../../mod.ts";
import { itReads, itRefuses, itWrites } from "../../../support/tables.ts";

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
