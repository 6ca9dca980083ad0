// Both sides decide that a stored response may be served, and end with its fields as `Headers`. Each
// takes the request in the cheapest form that it reads.
import { cacheEntry, consultCache } from "../../mod.ts";
import { CachePolicy } from "../peers/mod.ts";
import { type Job, wrapped } from "../speed/job.ts";
import { id, offTheWire } from "../values.ts";

const HOST = "example.com";
const ASKED = { "host": HOST, "accept": "application/json", "accept-encoding": "gzip, br" };

const READER = { get: (name: string): string | undefined => Reflect.get(ASKED, name) };

function answered(path: string): Record<string, string> {
  return {
    "cache-control": "public, max-age=600",
    "content-length": "1234",
    "content-type": "application/json",
    "date": new Date().toUTCString(),
    "etag": `"${path}"`,
    "vary": "Accept-Encoding",
  };
}

export const consultCacheJob: Job = {
  name: "consultCache",
  group: "writing and deciding",
  isVaried: true,
  unique: (n) => `/items/${id(n)}`,
  ours: wrapped(
    "ours",
    (path) => {
      const request = { url: offTheWire(`https://${HOST}${path}`), method: "GET", headers: READER };
      const entry = cacheEntry(request, { status: 200, headers: answered(path) }, { shared: true });
      return { request, entry };
    },
    ({ request, entry }) => consultCache(request, entry),
    ({ action, headers }) => action === "serve" && headers.get("etag"),
  ),
  peers: [
    wrapped(
      "http-cache-semantics",
      (url) => {
        const request = { url, method: "GET", headers: { ...ASKED } };
        return {
          request,
          policy: new CachePolicy(request, { status: 200, headers: answered(url) }),
        };
      },
      ({ request, policy }) =>
        policy.satisfiesWithoutRevalidation(request) && new Headers(policy.responseHeaders()),
      (headers) => headers && headers.get("etag"),
    ),
  ],
};
