import { createRecord, deepFreeze } from "../../../encoding/base/data.ts";
import {
  CACHE_DIRECTIVES,
  CacheControl,
  type CacheDirectives,
  type CacheDirectivesInit,
  mergeFieldNames,
} from "./cache_control.ts";

/** Directives that allow something, and so hold only where every value has them. */
const PERMISSIONS = [
  "public",
  "immutable",
  "staleWhileRevalidate",
  "staleIfError",
  "maxStale",
] as const;

/**
 * The most restrictive of each directive, for a response made of several. A restriction in any value
 * holds, the shortest time wins, and a permission (`public`, `immutable`, the stale ones) needs them all.
 * An `undefined` value is skipped; of an extension, the first counts.
 * @see https://www.rfc-editor.org/rfc/rfc9111#section-5.2
 *
 * @example
 * ```ts
 * import { CacheControl, mergeCacheControl } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * const merged = mergeCacheControl("public, max-age=600", { private: true, maxAge: 60 });
 * assertEquals(CacheControl.format(merged), "private, max-age=60");
 * ```
 */
export function mergeCacheControl(
  ...values: readonly (CacheDirectivesInit | string | undefined)[]
): CacheDirectives {
  const all = values.filter((value) => value !== undefined).map((value): Partial<CacheDirectives> =>
    CacheControl.parse(typeof value === "string" ? value : CacheControl.format(value)) ?? {}
  );
  const merged: Record<string, unknown> = {};
  for (const key of Object.keys(CACHE_DIRECTIVES) as (keyof typeof CACHE_DIRECTIVES)[]) {
    const given = all.flatMap((one) => one[key] === undefined ? [] : [one[key]]);
    if (!given.length || given.length < all.length && PERMISSIONS.includes(key as "public")) {
      continue;
    }
    // Where a value has no `s-maxage`, its `max-age` is what binds a shared cache.
    if (key === "sMaxage") given.push(...all.flatMap((one) => one.sMaxage ?? one.maxAge ?? []));
    const times = given.filter((one) => typeof one === "number");
    merged[key] = times.length
      ? Math[key === "minFresh" ? "max" : "min"](...times)
      : (given as (true | readonly string[])[]).reduce(mergeFieldNames);
  }
  if (merged.private === true || merged.noStore) delete merged.public;
  // `must-understand` lets a cache pass over `no-store` (section 5.2.2.3).
  if (all.some((one) => one.noStore && !one.mustUnderstand)) delete merged.mustUnderstand;
  merged.extensions = Object.assign(createRecord(), ...all.map((one) => one.extensions).reverse());
  return deepFreeze(merged) as unknown as CacheDirectives;
}
