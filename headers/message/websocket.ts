import { EMPTY, freeze } from "../../encoding/data.ts";
import { formatBounded, isDigits } from "../../encoding/numbers.ts";
import { scanParameters } from "../../encoding/parameter_scanner.ts";
import { BARE } from "../../encoding/parameter_syntax.ts";
import {
  addParameter,
  type BareParams,
  type BareParamsInit,
  formatParameters,
} from "../../encoding/parameters.ts";
import { ignore } from "../../encoding/problem.ts";
import { formatToken, isToken } from "../../encoding/quoting.ts";
import { find, trim } from "../../encoding/scanner.ts";
import { createField, type Field } from "../field.ts";
import { readBase64, writeBase64 } from "../kinds/base64.ts";
import { type ListField, listField } from "../kinds/list.ts";
import { tokenListField } from "../kinds/token_list.ts";

/** The handshake hashes and compares these fields as text, so that is their value. */
function base64Field<const Name extends string>(
  name: Name,
  length: number,
): Field<Name, string, Uint8Array | ArrayBuffer> {
  return createField<Name, string, Uint8Array | ArrayBuffer>(name, {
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
  /* @__PURE__ */ base64Field("Sec-WebSocket-Key", 16);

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
  /* @__PURE__ */ base64Field("Sec-WebSocket-Accept", 20);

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
  /* @__PURE__ */ tokenListField("Sec-WebSocket-Protocol", { unique: "exactCase" });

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
  /* @__PURE__ */ listField<"Sec-WebSocket-Version", number>("Sec-WebSocket-Version", {
    parse: (text, report) =>
      isDigits(text) && +text < 256 ? +text : ignore(report, "a version from 0 to 255"),
    format: (version) => formatBounded(version, "a version", 255),
  });

/** An extension of the WebSocket protocol. */
export interface WebSocketExtension {
  /** The name. */
  readonly name: string;
  /** The parameters. */
  readonly params: BareParams;
}

/** A {@linkcode WebSocketExtension} to write. */
export interface WebSocketExtensionInit {
  /** The name. */
  readonly name: string;
  /** The parameters, whose values must be tokens. */
  readonly params?: BareParamsInit | undefined;
}

/**
 * The extensions that the client offers, or those that the server took.
 * @see https://www.rfc-editor.org/rfc/rfc6455#section-9.1
 *
 * @example
 * ```ts
 * import { SecWebSocketExtensions } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(SecWebSocketExtensions.parse("permessage-deflate; client_max_window_bits"), [{ name: "permessage-deflate", params: { client_max_window_bits: true } }]);
 * ```
 */
export const SecWebSocketExtensions: ListField<
  "Sec-WebSocket-Extensions",
  WebSocketExtension,
  WebSocketExtensionInit
> = /* @__PURE__ */ listField<
  "Sec-WebSocket-Extensions",
  WebSocketExtension,
  WebSocketExtensionInit
>("Sec-WebSocket-Extensions", {
  parse(text, report) {
    const end = find(text, 0, ";");
    const name = trim(text, 0, end);
    if (!isToken(name)) return ignore(report, "a token as the name");
    let params: Record<string, string | true> | undefined;
    scanParameters(text, end, BARE, (key, value) => {
      // Even in quotes, a value must be a token.
      if (isToken(`${value}`)) params = addParameter(params, key, value, report);
      else ignore(report, `a token for ${key}`);
    }, report);
    return freeze({ name, params: freeze(params ?? EMPTY) });
  },
  format: ({ name, params }) =>
    formatToken(name, "the name") +
    formatParameters(params, true, (key, value) => `${key}=${formatToken(value, key)}`),
});
