import type { Open } from "../../core/kinds/keyword.ts";
import type { ListField } from "../../core/kinds/list.ts";
import type { StructuredExtensible } from "../../core/kinds/structured/properties.ts";
import { structuredField } from "../../core/kinds/structured/structured.ts";

/** A quota that a server applies. */
export interface QuotaPolicy extends StructuredExtensible {
  /** The policy's name, which RateLimit refers to. */
  readonly name: string;
  /** How many units the quota allows (`q`). */
  readonly quota: number;
  /** What is counted (`qu`); requests by default. */
  readonly unit?: Open<"requests" | "content-bytes" | "concurrent-requests">;
  /** The time that the quota is for, in seconds (`w`). */
  readonly window?: number;
  /** Whose quota it is (`pk`). */
  readonly partitionKey?: Uint8Array;
}

/** What is left of a quota. */
export interface QuotaState extends StructuredExtensible {
  /** The name of the policy. */
  readonly name: string;
  /** How many units are left (`r`). */
  readonly remaining: number;
  /** The seconds until there are more (`t`). */
  readonly reset?: number;
  /** Whose quota it is (`pk`). */
  readonly partitionKey?: Uint8Array;
}

/**
 * The server's quotas, by draft-ietf-httpapi-ratelimit-headers-10.
 * @see https://datatracker.ietf.org/doc/html/draft-ietf-httpapi-ratelimit-headers-10#section-3
 *
 * @example
 * ```ts
 * import { RateLimitPolicy } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(RateLimitPolicy.format({ name: "burst", quota: 100, window: 60 }), '"burst";q=100;w=60');
 * ```
 */
export const RateLimitPolicy: ListField<"RateLimit-Policy", QuotaPolicy> =
  /* @__PURE__ */ structuredField(
    { name: "RateLimit-Policy", direction: "response" },
    (s) =>
      s.list(s.object("name", s.string, {
        quota: s.named("q", s.required(s.integer())),
        unit: s.named("qu", s.string),
        window: s.named("w", s.integer(1)),
        partitionKey: s.named("pk", s.bytes),
      })),
  );

/**
 * What is left of the client's quotas, by draft-ietf-httpapi-ratelimit-headers-10.
 * @see https://datatracker.ietf.org/doc/html/draft-ietf-httpapi-ratelimit-headers-10#section-4
 *
 * @example
 * ```ts
 * import { RateLimit } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(RateLimit.parse('"default";r=50;t=30'), [{ name: "default", remaining: 50, reset: 30 }]);
 * ```
 */
export const RateLimit: ListField<"RateLimit", QuotaState> = /* @__PURE__ */ structuredField({
  name: "RateLimit",
  direction: "response",
}, (s) =>
  s.list(s.object("name", s.string, {
    remaining: s.named("r", s.required(s.integer())),
    reset: s.named("t", s.integer()),
    partitionKey: s.named("pk", s.bytes),
  })));
