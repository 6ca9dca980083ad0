/**
 * The fields of Standard Webhooks.
 *
 * @example
 * ```ts
 * import { WebhookTimestamp } from "@fieldwork/headers/webhooks";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(WebhookTimestamp.format(new Date("2023-01-19T00:13:51Z")), "1674087231");
 * ```
 *
 * @module
 */

export * from "./extra.ts";
