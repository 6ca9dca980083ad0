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
export { cacheEntry, type CacheEntryOptions } from "./cache_entry.ts";
export { cacheKey } from "./cache_key.ts";
export type { SearchVariance } from "./cache_keys.ts";
export type { CacheReport } from "./cache_status.ts";
export { type CacheDecision, consultCache, type ConsultCacheOptions } from "./consult_cache.ts";
export type { CacheEntry, VariedField } from "./entry.ts";
export { type Freshness, freshness, type FreshnessOptions } from "./freshness.ts";
export { invalidatedUrls } from "./invalidated_urls.ts";
export { mergeCacheControl } from "./merge_cache_control.ts";
export type { CacheRequest, CacheResponse } from "./messages.ts";
export type { CacheTimes } from "./options.ts";
export type { PragmaDirectives } from "./pragma.ts";
export { refreshEntry } from "./refresh_entry.ts";
export type { CacheWarning, CacheWarningInit } from "./warning.ts";
