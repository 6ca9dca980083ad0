// A caching reverse proxy, with its store in memory.
//
//   deno run --allow-net examples/caching_proxy.ts http://127.0.0.1:3000

import {
  type CacheEntry,
  cacheEntry,
  cacheKey,
  CacheStatus,
  consultCache,
  ETag,
  evaluatePreconditions,
  forwardHeaders,
  invalidatedUrls,
  LastModified,
  notModified,
  refreshEntry,
  removeHopByHop,
  withMergedHeaders,
  withMutableHeaders,
} from "@fieldwork/headers";

const MAX_ENTRIES = 500;
const MAX_BODY_BYTES = 1_000_000;
const ERRORS = [500, 502, 503, 504];

interface Stored {
  entry: CacheEntry;
  body: Blob | null;
}

export function cachingProxy(origin: string) {
  const store = new Map<string, Stored>();

  function keep(stored: Stored): void {
    store.set(stored.entry.url, stored);
    if (store.size > MAX_ENTRIES) store.delete(store.keys().next().value!);
  }

  /** Asks the origin, and stores what may be stored. With `conditions`, it revalidates. */
  async function ask(request: Request, conditions?: Headers, stored?: Stored): Promise<Response> {
    const headers = new Headers(request.headers);
    if (conditions) {
      // A 304 must be about our copy, and not about the client's.
      headers.delete("if-none-match");
      headers.delete("if-modified-since");
      conditions.forEach((text, name) => headers.set(name, text));
    }
    const { pathname, search } = new URL(request.url);
    const target = Object.assign(new URL(origin), { pathname, search });
    const requestTime = Date.now();
    const init = { method: request.method, headers, body: request.body };
    // `fetch` decodes a body; this drops the Content-Encoding and length that no longer hold.
    const response = withMutableHeaders(
      await fetch(target, { ...init, redirect: "manual" })
        .catch(() => new Response(null, { status: 502 })),
    );
    removeHopByHop(response);
    for (const url of invalidatedUrls(request, response)) store.delete(url);
    if (ERRORS.includes(response.status)) return response;

    if (stored && conditions) {
      store.delete(stored.entry.url);
      if (response.status === 304) {
        const entry = refreshEntry(stored.entry, response, { requestTime });
        if (!entry) return ask(request);
        keep({ ...stored, entry });
        // The 304's cookies are for this client, and are not in the entry.
        const cookies = response.headers.getSetCookie().map((line) => ["set-cookie", line]);
        const { headers } = consultCache(request, entry);
        return withMergedHeaders(replay(request, stored, headers), new Headers(cookies));
      }
    }
    const entry = cacheEntry(request, response, { shared: true, requestTime });
    return entry ? record(response, (body) => keep({ entry, body })) : response;
  }

  return async (incoming: Request, remote?: string): Promise<Response> => {
    // The cache must compare the fields that the origin gets, and not those that the client sent.
    const headers = forwardHeaders(incoming, { remote, trust: 0, via: "example" });
    headers.set("accept-encoding", "gzip");
    const request = new Request(incoming, { headers });

    const stored = store.get(cacheKey(request.url));
    const decision = consultCache(request, stored?.entry);
    const { action, reason: fwd, conditions } = decision;
    if (action === "unavailable") return new Response(null, { status: 504 });
    if (action === "serve-and-revalidate") {
      ask(request, conditions, stored)
        .then((response) => response.body?.pipeTo(new WritableStream()))
        .catch(console.error);
    }

    let response: Response | undefined;
    if (action === "fetch") response = await ask(request);
    if (action === "revalidate") response = await ask(request, conditions, stored);
    if (response && !(decision.staleIfError && ERRORS.includes(response.status))) {
      CacheStatus.append(response, { cache: "example", fwd });
      return response;
    }
    await response?.body?.cancel();
    CacheStatus.append(decision.headers, { cache: "example", hit: true });
    return replay(request, stored!, decision.headers);
  };
}

/** A stored response, or its 304 if the client has it too. */
function replay(request: Request, { entry, body }: Stored, headers: Headers): Response {
  const response = new Response(body, { status: entry.status, headers });
  const validators = { etag: ETag.get(headers), lastModified: LastModified.get(headers) };
  const isKnown = response.ok && evaluatePreconditions(request, validators) === 304;
  return isKnown ? notModified(response) : response;
}

/** Passes a response on as it arrives, and hands over its body if that is whole and small enough. */
function record(response: Response, done: (body: Blob | null) => void): Response {
  if (!response.body) {
    done(null);
    return response;
  }
  const chunks: BlobPart[] = [];
  let size = 0;
  const recorder = new TransformStream<Uint8Array<ArrayBuffer>>({
    transform(chunk, output) {
      size += chunk.length;
      if (size <= MAX_BODY_BYTES) chunks.push(chunk);
      output.enqueue(chunk);
    },
    flush() {
      if (size <= MAX_BODY_BYTES) done(new Blob(chunks));
    },
  });
  return new Response(response.body.pipeThrough(recorder), response);
}

if (import.meta.main) {
  const proxy = cachingProxy(Deno.args[0] ?? "http://127.0.0.1:3000");
  Deno.serve(
    { hostname: "127.0.0.1", port: 8000 },
    (request, { remoteAddr }) => proxy(request, remoteAddr.hostname),
  );
}
