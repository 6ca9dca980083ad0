import type { Open } from "../../core/kinds/keyword.ts";
import type { ListField } from "../../core/kinds/list.ts";
import type { StructuredExtensible } from "../../core/kinds/structured/properties.ts";
import { structuredField } from "../../core/kinds/structured/structured.ts";

/** How one cache handled a request. */
export interface CacheReport extends StructuredExtensible {
  /** The cache. */
  readonly cache: string;
  /** It answered without asking the next hop. */
  readonly hit?: boolean;
  /** Why it asked the next hop. */
  readonly fwd?: Open<
    "bypass" | "method" | "uri-miss" | "vary-miss" | "miss" | "request" | "stale" | "partial"
  >;
  /** The status that the next hop gave. */
  readonly fwdStatus?: number;
  /** The seconds for which the response stays fresh; negative if it is stale. */
  readonly ttl?: number;
  /** It stored the response. */
  readonly stored?: boolean;
  /** It joined the request with others. */
  readonly collapsed?: boolean;
  /** The cache key. */
  readonly key?: string;
  /** More, in the cache's own terms. */
  readonly detail?: string;
}

/**
 * How each cache handled the request, from the origin's side to the user's.
 * @see https://www.rfc-editor.org/rfc/rfc9211#section-2
 *
 * @example
 * ```ts
 * import { CacheStatus } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(CacheStatus.parse("ExampleCache; hit; ttl=376"), [{ cache: "ExampleCache", hit: true, ttl: 376 }]);
 * ```
 */
export const CacheStatus: ListField<"Cache-Status", CacheReport> = /* @__PURE__ */ structuredField({
  name: "Cache-Status",
  direction: "response",
}, (s) =>
  s.list(s.object("cache", s.text, {
    hit: s.boolean,
    fwd: s.token,
    fwdStatus: s.integer(),
    ttl: s.integer(-Infinity),
    stored: s.boolean,
    collapsed: s.boolean,
    key: s.string,
    detail: s.text,
  })));
