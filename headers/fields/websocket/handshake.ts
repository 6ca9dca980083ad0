import { ignore } from "../../../encoding/base/report.ts";
import { formatInteger, isDigits } from "../../../encoding/text/numbers.ts";
import { find, trim } from "../../../encoding/text/scanner.ts";
import type { FieldFacts } from "../../core/facts.ts";
import { createField, type Field } from "../../core/field.ts";
import { readBase64, writeBase64 } from "../../core/kinds/base64.ts";
import { type ListField, listField } from "../../core/kinds/list.ts";
import { tokenListField } from "../../core/kinds/token_list.ts";

const MAX_VERSION = 255;

/** The handshake hashes and compares these fields as text, so that is their value. */
function base64Field<const Name extends string>(
  facts: FieldFacts<Name>,
  length: number,
): Field<Name, string, Uint8Array | ArrayBuffer> {
  return createField<Name, string, Uint8Array | ArrayBuffer>(facts, {
    parse: (text, report) =>
      readBase64(text, length, report) &&
      trim(text, 0, find(text, 0, ",")).padEnd(Math.ceil(length / 3) * 4, "="),
    format: (init) => typeof init === "string" ? init : writeBase64(init, length),
  });
}

/**
 * The client's 16 random bytes, as base64 text. It can be written from the bytes.
 * @see https://www.rfc-editor.org/rfc/rfc6455#section-11.3.1
 *
 * @example
 * ```ts
 * import { SecWebSocketKey } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(SecWebSocketKey.format(new TextEncoder().encode("the sample nonce")), "dGhlIHNhbXBsZSBub25jZQ==");
 * ```
 */
export const SecWebSocketKey: Field<"Sec-WebSocket-Key", string, Uint8Array | ArrayBuffer> =
  /* @__PURE__ */ base64Field(
    { name: "Sec-WebSocket-Key", direction: "request", secret: true },
    16,
  );

/**
 * The server's answer to the key: a SHA-1 digest, as base64 text. It can be written from the bytes.
 * @see https://www.rfc-editor.org/rfc/rfc6455#section-11.3.3
 *
 * @example
 * ```ts
 * import { SecWebSocketAccept } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(SecWebSocketAccept.check("s3pPLMBiTxaQ9kYGzzhZRbK+xOo="), []);
 * ```
 */
export const SecWebSocketAccept: Field<"Sec-WebSocket-Accept", string, Uint8Array | ArrayBuffer> =
  /* @__PURE__ */ base64Field({ name: "Sec-WebSocket-Accept", direction: "response" }, 20);

/**
 * The subprotocols that the client offers, best first, or the one that the server chose.
 * @see https://www.rfc-editor.org/rfc/rfc6455#section-11.3.4
 *
 * @example
 * ```ts
 * import { SecWebSocketProtocol } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(SecWebSocketProtocol.parse("chat, superchat"), ["chat", "superchat"]);
 * ```
 */
export const SecWebSocketProtocol: ListField<"Sec-WebSocket-Protocol", string> =
  /* @__PURE__ */ tokenListField({ name: "Sec-WebSocket-Protocol", direction: "both" }, {
    unique: "exactCase",
  });

/**
 * The version that the client speaks, or all those that a server which refuses it does.
 * @see https://www.rfc-editor.org/rfc/rfc6455#section-11.3.5
 *
 * @example
 * ```ts
 * import { SecWebSocketVersion } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(SecWebSocketVersion.parse("13, 8, 7"), [13, 8, 7]);
 * ```
 */
export const SecWebSocketVersion: ListField<"Sec-WebSocket-Version", number> =
  /* @__PURE__ */ listField<"Sec-WebSocket-Version", number>({
    name: "Sec-WebSocket-Version",
    direction: "both",
  }, {
    parse: (text, report) =>
      isDigits(text) && Number(text) <= MAX_VERSION
        ? Number(text)
        : ignore(report, "a version from 0 to 255"),
    format: (version) => formatInteger(version, "a version", MAX_VERSION),
  });
