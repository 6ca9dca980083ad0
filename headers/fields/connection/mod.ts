/**
 * Where a request is sent, and how its connection is used.
 *
 * @example
 * ```ts
 * import { Host } from "@fieldwork/headers/connection";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Host.parse("example.com:8080"), { host: "example.com", port: 8080 });
 * ```
 *
 * @module
 */

export * from "./built_in.ts";
export type { AlternativeService, AlternativeServiceInit } from "./alt_svc.ts";
export type { KeepAliveLimits } from "./connection.ts";
export type { ResponsePriority, ResponsePriorityInit } from "./priority.ts";
