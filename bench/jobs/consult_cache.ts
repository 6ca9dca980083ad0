// Both sides decide that a stored response may be served, and give its fields: ours as `Headers`, and
// the peer's as a plain object, which is far cheaper to make.
import { cacheEntry, consultCache } from "../../mod.ts";
import { CachePolicy } from "../peers/mod.ts";
import { type Job, wrapped } from "../speed/job.ts";
import { id } from "../values.ts";

const HOST = "example.com";
const ASKED = { "host": HOST, "accept": "application/json", "accept-encoding": "gzip, br" };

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
      const request = new Request(`https://${HOST}${path}`, { headers: ASKED });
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
        policy.satisfiesWithoutRevalidation(request) && policy.responseHeaders(),
      (headers) => headers && headers.etag,
    ),
  ],
};
