import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

export const EXTRA_CACHING: readonly FieldSamples[] = [
  // Cloudflare's and Fastly's manuals, and the Edge Architecture Specification
  samplesOf(field.CacheTag, ["tag1,tag2,tag3", ["tag1", "tag2", "tag3"]]),
  samplesOf(field.CFCacheStatus, ["HIT", "HIT"], ["NONE/UNKNOWN", "NONE/UNKNOWN"]),
  samplesOf(field.SurrogateKey, ["product-62952 product-1043 product-14534", [
    "product-62952",
    "product-1043",
    "product-14534",
  ]]),
  samplesOf(
    field.SurrogateControl,
    ["max-age=86400, stale-while-revalidate=60", { maxAge: 86400, staleWhileRevalidate: 60 }],
    ["max-age=60, no-store;abc", { maxAge: 60, targets: [{ device: "abc", noStore: true }] }],
    ['max-age=30+60,content="ESI/1.0"', {
      maxAge: 30,
      freshnessExtension: 60,
      content: ["ESI/1.0"],
    }],
  ),
  // Recorded traffic, and one that is made up to have a detail
  samplesOf(
    field.XCache,
    ["Miss from cloudfront, HIT, HIT", [
      { status: "MISS", cache: "cloudfront" },
      { status: "HIT" },
      { status: "HIT" },
    ]],
    ["cp4016 miss, cp4009 hit/220865", [{ status: "MISS", cache: "cp4016" }, {
      status: "HIT",
      cache: "cp4009",
      hits: 220865,
    }]],
    ["TCP_HIT from edge-1 (disk)", [{ status: "TCP_HIT", cache: "edge-1", detail: "(disk)" }]],
  ),
];
