// `withCache` together with middleware, and with handlers that change the request.

import {
  getLanguage,
  getNonce,
  language,
  securityHeaders,
  withMiddleware,
} from "@fieldwork/headers/middleware";
import { withCache } from "@fieldwork/headers/middleware/cache";
import { proxy } from "@fieldwork/headers/middleware/proxy";
import { assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { manualBody } from "../exchange.ts";
import { cachedSite, FRESH, type HeaderRecord, PAGE, stale } from "./site.ts";

const PUBLIC = { "cache-control": "public, max-age=600" };
const TARGET = "http://127.0.0.1:3000";

const get = (headers: HeaderRecord = {}) => new Request(PAGE, { headers });

/** Stands in for an upstream server that returns one request header, and varies on it. */
function echoing(name: string) {
  return (_: string, init: RequestInit) =>
    new Response(new Headers(init.headers).get(name) ?? "none", {
      headers: { ...PUBLIC, vary: name },
    });
}

Deno.test("a page with the nonce of an outer securityHeaders is not stored", async () => {
  const page = (request: Request) => new Response(getNonce(request), { headers: PUBLIC });
  const handler = withMiddleware(withCache(page), securityHeaders({ nonce: true }));
  const responses = await Promise.all([handler(get()), handler(get())]);
  for (const response of [...responses, await handler(get())]) {
    const policy = response.headers.get("content-security-policy")!;
    assertStringIncludes(policy, `'nonce-${await response.text()}'`);
  }
});

Deno.test("a streamed page that reads the nonce after its headers is not stored", async () => {
  const store = new Map();
  const body = manualBody();
  const cached = withCache(() => new Response(body.stream, { headers: PUBLIC }), { store });
  const request = get();
  const response = await withMiddleware(cached, securityHeaders({ nonce: true }))(request);
  body.send(getNonce(request));
  body.close();
  await response.text();
  assertEquals(store.size, 0);
});

Deno.test("a response that does not use the outer nonce is stored", async () => {
  let calls = 0;
  const cached = withCache(() => new Response(`v${++calls}`, { headers: FRESH }));
  const handler = withMiddleware(cached, securityHeaders({ nonce: true }));
  await (await handler(get())).text();
  assertEquals(await (await handler(get())).text(), "v1");
});

Deno.test("the cache keeps a variant for each language of an outer middleware", async () => {
  let calls = 0;
  const handler = withMiddleware(
    withCache((request) => new Response(`${getLanguage(request)}${++calls}`, { headers: FRESH })),
    language({ supported: ["en", "de"], cookie: "lang" }),
  );
  const cases: [HeaderRecord, string][] = [
    [{ "accept-language": "de" }, "de1"],
    [{ "accept-language": "en" }, "en2"],
    [{ "accept-language": "en", cookie: "lang=de" }, "de3"],
    [{ "accept-language": "de" }, "de1"],
  ];
  for (const [headers, expected] of cases) {
    const response = await handler(get(headers));
    assertEquals(await response.text(), expected);
    assertEquals(response.headers.get("vary"), "Accept-Language, Cookie");
  }
});

Deno.test("getLanguage works on each copy of the request that the cache makes", async () => {
  const cases: [url: string, directives: string][] = [
    [PAGE, ""],
    [PAGE, "stale-while-revalidate=600"],
    [`${PAGE}#top`, ""],
  ];
  for (const [url, directives] of cases) {
    const seen: string[] = [];
    const background: Promise<unknown>[] = [];
    const cached = withCache((request) => {
      const headers = { ...stale(directives), etag: `"${seen.push(getLanguage(request))}"` };
      return new Response("page", { headers });
    }, { waitUntil: (work) => background.push(work) });
    const handler = withMiddleware(cached, language({ supported: ["de"] }));
    await (await handler(new Request(url))).text();
    await (await handler(new Request(url))).text();
    await Promise.all(background);
    assertEquals(seen, ["de", "de"]);
  }
});

Deno.test("a response that varies on a header that the handler set is not stored", async () => {
  const site = cachedSite((request, call) => {
    request.headers.set("x-user", `user ${call}`);
    return new Response(request.headers.get("x-user"), { headers: { ...PUBLIC, vary: "X-User" } });
  });
  assertEquals([await site.text(), await site.text()], ["user 1", "user 2"]);
});

Deno.test("a response that varies on a header that proxy set is not stored", async () => {
  const handler = withCache((request, user: string) =>
    proxy(request, {
      target: TARGET,
      remote: "203.0.113.7",
      trust: 0,
      headers: { "X-User": user },
      fetch: echoing("x-user"),
    })
  );
  for (const headers of [{}, { "x-user": "ann" }] as HeaderRecord[]) {
    for (const user of ["ann", "bob"]) {
      assertEquals(await (await handler(get(headers), user)).text(), user);
    }
  }
});

Deno.test("a changed Accept-Encoding, or a header outside Vary, does not prevent storing", async () => {
  const headers = { "accept-encoding": "gzip", "x-api-key": "our-key" };
  const fetch = echoing("accept-encoding");
  const site = cachedSite((request) =>
    proxy(request, { target: TARGET, remote: "203.0.113.7", trust: 0, headers, fetch })
  );
  await site.text();
  await site.text();
  assertEquals(site.requests.length, 1);
});

Deno.test("a forged Client-Cert or X-Real-IP does not select another client's response", async () => {
  for (const name of ["client-cert", "x-real-ip", "true-client-ip"]) {
    const handler = withCache((request, remote: string) =>
      proxy(request, { target: TARGET, remote, trust: "10.0.0.1", fetch: echoing(name) })
    );
    const text = async (remote: string) => (await handler(get({ [name]: "ann" }), remote)).text();
    assertEquals([await text("10.0.0.1"), await text("203.0.113.7")], ["ann", "none"]);
  }
});

Deno.test("withCache in a list of middleware says how to wrap the handler", async () => {
  const handler = withMiddleware(() => new Response(), withCache as never);
  await assertRejects(() => handler(get()), Error, "withCache(handler)");
});
