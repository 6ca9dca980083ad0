// A cache in front of a scripted handler, and the small tools that the cache tests share.

import { CacheStatus } from "@fieldwork/headers/caching";
import { type HttpCacheOptions, withCache } from "@fieldwork/headers/middleware/cache";

export type HeaderRecord = Record<string, string>;

export const PAGE = "https://example.com/page";
export const FRESH = { "cache-control": "max-age=600" };

/** Headers for a response that is already stale when it arrives, so that no test has to wait. */
export function stale(directives = ""): HeaderRecord {
  return { "cache-control": `max-age=10${directives && `, ${directives}`}`, age: "20" };
}

/** A handler that answers "v1", "v2" and so on. */
export function counting(headers: HeaderRecord, status = 200) {
  return (_: Request, call: number) => new Response(`v${call}`, { status, headers });
}

/** Wraps a handler, which also receives the number of the call, in a cache. */
export function cachedSite(
  origin: (request: Request, call: number) => Response | Promise<Response>,
  options?: HttpCacheOptions,
) {
  const requests: Request[] = [];
  const errors: unknown[] = [];
  const background: Promise<unknown>[] = [];
  const handler = withCache((request) => origin(request, requests.push(request)), {
    onError: (error) => errors.push(error),
    waitUntil: (work) => background.push(work),
    ...options,
  });
  const send = (headers: HeaderRecord = {}, init: RequestInit = {}, url = PAGE) =>
    handler(new Request(url, { headers, ...init }));
  return {
    requests,
    errors,
    send,
    text: async (...args: Parameters<typeof send>) => await (await send(...args)).text(),
    /** Waits until the cache has finished its background work. */
    async idle() {
      while (background.length > 0) await background.pop();
    },
  };
}

/** Returns this cache's member of Cache-Status. */
export function statusOf(response: Response) {
  return CacheStatus.get(response)!.at(-1)!;
}

/** Lets everything run that is not waiting for a timer or for the test. */
export function settle(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

export function times<Value>(count: number, make: (index: number) => Value): Value[] {
  return Array.from({ length: count }, (_, index) => make(index));
}
