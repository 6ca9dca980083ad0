/**
 * What a client takes in a response, what a resource takes in a request, and Vary.
 *
 * @example
 * ```ts
 * import { Vary } from "@fieldwork/headers/accept";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Vary.parse("Accept, Origin"), ["Accept", "Origin"]);
 * ```
 *
 * @module
 */

export * from "./built_in.ts";
