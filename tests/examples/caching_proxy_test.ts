// The caching proxy, between a raw client and an origin, all on loopback.
import { assertEquals } from "@std/assert";
import { gzipSync } from "node:zlib";
import { cachingProxy } from "../../examples/caching_proxy.ts";
import { send, serve } from "./loopback.ts";

type Fields = Record<string, string>;

/** A proxy before an origin whose handler is told how many requests it has had. */
function setUp(handler: (request: Request, count: number) => Response | Promise<Response>) {
  const seen: Headers[] = [];
  const origin = serve((request) => handler(request, seen.push(new Headers(request.headers))));
  const handle = cachingProxy(origin.url);
  const proxy = serve((request) => handle(request, "127.0.0.1"));
  const ask = (fields?: Fields, line = "GET /page") => send(proxy, line, fields);
  let isUp = true;
  return {
    seen,
    ask,
    url: proxy.url,
    /** The status, body and Cache-Status of an answer. */
    async summary(fields?: Fields, line?: string): Promise<string> {
      const { status, body, headers } = await ask(fields, line);
      return `${status} ${body} ${headers.get("cache-status")}`;
    },
    async stopOrigin() {
      if (isUp) await origin[Symbol.asyncDispose]();
      isUp = false;
    },
    async [Symbol.asyncDispose]() {
      await proxy[Symbol.asyncDispose]();
      await this.stopOrigin();
    },
  };
}

const counting = (headers: Fields) => (_: Request, count: number) =>
  new Response(`v${count}`, { headers });

Deno.test("the proxy answers GET, HEAD and a conditional GET from one response", async () => {
  await using site = setUp(counting({ "cache-control": "max-age=600", etag: '"a"' }));
  assertEquals(await site.summary(), "200 v1 example;fwd=uri-miss");
  assertEquals(await site.summary(), "200 v1 example;hit");
  assertEquals(await site.summary({}, "HEAD /page"), "200  example;hit");
  assertEquals(await site.summary({ "if-none-match": '"a"' }), "304  example;hit");
  assertEquals(site.seen.map((headers) => headers.get("via")), ["1.1 example"]);
});

Deno.test("the proxy shares neither a private response nor a cookie", async () => {
  await using personal = setUp(counting({ "cache-control": "private; max-age=600" }));
  await personal.ask();
  assertEquals(await personal.summary(), "200 v2 example;fwd=uri-miss");

  await using site = setUp(counting({ "cache-control": "max-age=600", "set-cookie": "id=1" }));
  assertEquals((await site.ask()).headers.get("set-cookie"), "id=1");
  assertEquals((await site.ask()).headers.get("set-cookie"), null);
  assertEquals(site.seen.length, 1);
});

Deno.test("the proxy revalidates with its own validator, and passes on the 304's cookie", async () => {
  await using site = setUp((request) => {
    const headers = { "cache-control": "no-cache", etag: '"a"' };
    return request.headers.get("if-none-match") === '"a"'
      ? new Response(null, { status: 304, headers: { ...headers, "set-cookie": "id=2" } })
      : new Response("one", { headers });
  });
  await site.ask();
  const { status, body, headers } = await site.ask({ "if-none-match": '"old"' });
  assertEquals([status, `${body}`, headers.get("set-cookie")], [200, "one", "id=2"]);
  assertEquals(site.seen.map((headers) => headers.get("if-none-match")), [null, '"a"']);
});

Deno.test("the proxy fetches anew after a 304 for another response", async () => {
  await using site = setUp((request, count) =>
    request.headers.has("if-none-match")
      ? new Response(null, { status: 304, headers: { etag: '"other"' } })
      : new Response(`v${count}`, { headers: { etag: '"a"' } })
  );
  await site.ask();
  assertEquals(await site.summary(), "200 v3 example;fwd=stale");
});

Deno.test("the proxy serves a stale response while it fetches the next", async () => {
  await using site = setUp((_, count) => {
    const caching = count === 1 ? "max-age=0, stale-while-revalidate=600" : "max-age=600";
    return new Response(`v${count}`, { headers: { "cache-control": caching } });
  });
  await site.ask();
  assertEquals(await site.summary(), "200 v1 example;hit");
  // This request takes nothing stale and starts no fetch, so it can wait for the one under way.
  const peek = () => site.summary({ "cache-control": "only-if-cached, max-age=600" });
  let summary = await peek();
  for (let tries = 0; tries < 1000 && summary.startsWith("504"); tries++) summary = await peek();
  assertEquals(summary, "200 v2 example;hit");
});

Deno.test("the proxy stands in for a failed origin only where it may", async () => {
  const expected = { "stale-if-error=600": "200 v1 example;hit", "": "502  example;fwd=stale" };
  for (const [directive, summary] of Object.entries(expected)) {
    await using site = setUp(counting({ "cache-control": `max-age=0, ${directive}` }));
    await site.ask();
    await site.stopOrigin();
    assertEquals(await site.summary(), summary);
  }
});

Deno.test("the proxy passes a POST on, and forgets what it changed", async () => {
  await using site = setUp(async (request, count) =>
    new Response(await request.text() || `v${count}`, {
      headers: { "cache-control": "max-age=600" },
    })
  );
  await site.ask();
  assertEquals(await (await fetch(`${site.url}/page`, { method: "POST", body: "a" })).text(), "a");
  assertEquals(await site.summary({ "cache-control": "only-if-cached" }), "504  null");
  assertEquals(await site.summary(), "200 v3 example;fwd=uri-miss");
});

Deno.test("the proxy varies on what the origin got", async () => {
  await using site = setUp((request) =>
    new Response(request.headers.get("accept-language") ?? "en", {
      headers: { "cache-control": "max-age=600", vary: "Accept-Language" },
    })
  );
  const german = { "accept-language": "de" };
  await site.ask({ ...german, connection: "close, accept-language" });
  assertEquals(await site.summary(german), "200 de example;fwd=vary-miss");
  assertEquals(await site.summary(german), "200 de example;hit");
});

Deno.test("a compressed response reaches the client whole, also from the store", async () => {
  const text = "abc".repeat(1000);
  const headers = { "cache-control": "max-age=600", "content-encoding": "gzip" };
  await using site = setUp(() => new Response(new Uint8Array(gzipSync(text)), { headers }));
  for (const answer of [await site.ask(), await site.ask()]) {
    assertEquals([`${answer.body}`, answer.headers.get("content-encoding")], [text, null]);
  }
  assertEquals(site.seen.length, 1);
});

Deno.test("the proxy stores a 204, and passes on a body that is too large to store", async () => {
  const headers = { "cache-control": "max-age=600" };
  await using empty = setUp(() => new Response(null, { status: 204, headers }));
  await empty.ask();
  assertEquals(await empty.summary(), "204  example;hit");

  await using large = setUp(() => new Response("a".repeat(1_000_001), { headers }));
  for (const { body } of [await large.ask(), await large.ask()]) {
    assertEquals(body.length, 1_000_001);
  }
  assertEquals(large.seen.length, 2);
});
