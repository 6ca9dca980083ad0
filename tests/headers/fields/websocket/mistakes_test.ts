// Slips that people make in the handshake. The expected values follow RFC 6455 and 7692.
import { describe } from "@std/testing/bdd";
import {
  SecWebSocketExtensions,
  SecWebSocketProtocol,
  SecWebSocketVersion,
} from "../../../../mod.ts";
import { itReads, itSays, itWritesLoosely } from "../../../support/tables.ts";

describe("Sec-WebSocket-Protocol", () => {
  itSays(SecWebSocketProtocol, [
    ["chat, chat", "warning", '"chat" is repeated'],
    ["a, b, c,b", "warning", '"b" is repeated'],
  ]);
});

describe("Sec-WebSocket-Version", () => itReads(SecWebSocketVersion, [["013", [13], "warning"]]));

describe("Sec-WebSocket-Extensions", () => {
  itWritesLoosely(SecWebSocketExtensions, [
    [{ Name: "a", PARAMS: { b: 1 } }, "a; b=1"],
    [
      { name: "permessage-deflate", clientMaxWindowBits: 10, server_no_context_takeover: true },
      "permessage-deflate; server_no_context_takeover; client_max_window_bits=10",
    ],
  ]);
});
