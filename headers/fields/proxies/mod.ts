/**
 * What intermediaries record of a message, and how far to believe it.
 *
 * @example
 * ```ts
 * import { XForwardedFor } from "@fieldwork/headers/proxies";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(XForwardedFor.parse("192.0.2.1"), [{ address: "192.0.2.1" }]);
 * ```
 *
 * @module
 */

export * from "./built_in.ts";
export * from "./extra.ts";
export type { CdnHop, CdnHopInit } from "./cdn_loop.ts";
export { clientAddress, type ClientAddressOptions } from "./client_address.ts";
export type { ForwardedHop, ForwardedHopInit } from "./forwarded.ts";
export type { ProxyReport } from "./proxy_status.ts";
export type { ViaHop } from "./via.ts";
export type { ForwardedAddress } from "./x_forwarded.ts";
