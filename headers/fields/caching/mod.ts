/**
 * The fields that steer caches, and the decisions that a cache makes by them.
 *
 * @example
 * ```ts
 * import { CacheControl } from "@fieldwork/headers/caching";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(CacheControl.parse("max-age=60")?.maxAge, 60);
 * ```
 *
 * @module
 */

export * from "./built_in.ts";
export * from "./extra.ts";
export type { CacheDirectives, CacheDirectivesInit } from "./cache_control.ts";
export type { SearchVariance } from "./cache_keys.ts";
export type { CacheReport } from "./cache_status.ts";
export { type Freshness, freshness, type FreshnessOptions } from "./freshness.ts";
export { mergeCacheControl } from "./merge_cache_control.ts";
export type { PragmaDirectives } from "./pragma.ts";
export type { CacheWarning, CacheWarningInit } from "./warning.ts";
