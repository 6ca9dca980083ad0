import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

export const WEBSOCKET: readonly FieldSamples[] = [
  // RFC 6455
  samplesOf(
    field.SecWebSocketKey,
    ["dGhlIHNhbXBsZSBub25jZQ==", "dGhlIHNhbXBsZSBub25jZQ=="],
  ),
  samplesOf(
    field.SecWebSocketAccept,
    ["s3pPLMBiTxaQ9kYGzzhZRbK+xOo=", "s3pPLMBiTxaQ9kYGzzhZRbK+xOo="],
  ),
  samplesOf(field.SecWebSocketProtocol, ["chat, superchat", ["chat", "superchat"]]),
  samplesOf(field.SecWebSocketVersion, ["13, 8, 7", [13, 8, 7]]),
  samplesOf(
    field.SecWebSocketExtensions,
    ["foo, bar; baz=2", [{ name: "foo", params: {} }, { name: "bar", params: { baz: "2" } }]],
  ),
];
