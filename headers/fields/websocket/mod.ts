/**
 * The WebSocket handshake.
 *
 * @example
 * ```ts
 * import { SecWebSocketVersion } from "@fieldwork/headers/websocket";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(SecWebSocketVersion.parse("13"), [13]);
 * ```
 *
 * @module
 */

export * from "./built_in.ts";
export type { WebSocketExtension, WebSocketExtensionInit } from "./extensions.ts";
