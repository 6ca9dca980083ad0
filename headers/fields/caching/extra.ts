// The family's fields that are in `extraFields`.

export {
  type CacheResult,
  CFCacheStatus,
  type CloudflareCacheStatus,
  XCache,
} from "./cache_results.ts";
export { CacheTag, SurrogateKey } from "./purge_tags.ts";
export {
  SurrogateControl,
  type SurrogatePolicy,
  type SurrogatePolicyInit,
  type SurrogateTarget,
} from "./surrogate_control.ts";
export type { SurrogateDirectives, SurrogateDirectivesInit } from "./surrogate_directives.ts";
