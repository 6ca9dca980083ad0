import { CacheControl } from "../../mod.ts";
import { cacheControl, type PeerDirectives, remix } from "../peers/mod.ts";
import { type Job, linesOf, side } from "../speed/job.ts";
import { pick } from "../values.ts";

function directives(value: PeerDirectives = {}): unknown {
  const flags = [value.public, value.private, value.noCache, value.noStore];
  return [value.maxAge, value.sMaxage, ...flags.map(Boolean)];
}

export const cacheControlJob: Job = {
  name: "Cache-Control",
  group: "reading",
  unique: (n) =>
    pick(n, [
      `max-age=${n}`,
      `public, max-age=${n}`,
      `public, max-age=${n}, immutable`,
      `private, no-cache, max-age=${n}, must-revalidate`,
      `public, max-age=60, s-maxage=${n}, stale-while-revalidate=86400`,
    ]),
  recorded: linesOf("cache-control"),
  ours: side("ours", (text) => CacheControl.parse(text), directives),
  peers: [
    side("@remix-run/headers", (text) => remix.CacheControl.from(text), directives),
    side("cache-control-parser", (text) => cacheControl.parse(text), (value) =>
      directives({
        ...value,
        maxAge: value["max-age"],
        sMaxage: value["s-maxage"],
        noCache: value["no-cache"],
        noStore: value["no-store"],
      })),
  ],
};
