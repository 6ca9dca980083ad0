// Concurrent requests for one URL, and bodies that stream while they are stored.

import { assert, assertEquals, assertRejects } from "@std/assert";
import { manualBody } from "../exchange.ts";
import { cachedSite, counting, FRESH, settle, stale, statusOf, times } from "./site.ts";

/** Delays a handler, so that concurrent requests overlap. */
function slowly(origin: Parameters<typeof cachedSite>[0]): typeof origin {
  return (request, call) => settle().then(() => origin(request, call));
}

Deno.test("200 concurrent misses make one call", async () => {
  const site = cachedSite(slowly(counting(FRESH)));
  const responses = await Promise.all(times(200, () => site.send()));
  assertEquals(await Promise.all(responses.map((one) => one.text())), times(200, () => "v1"));
  assertEquals(responses.filter((one) => statusOf(one).collapsed).length, 199);
});

Deno.test("concurrent misses make one call for each variant", async () => {
  const site = cachedSite(
    slowly(({ headers }) =>
      new Response(headers.get("accept"), { headers: { ...FRESH, vary: "Accept" } })
    ),
  );
  const types = times(60, (index) => `text/v${index % 3}`);
  assertEquals(await Promise.all(types.map((accept) => site.text({ accept }))), types);
  assertEquals(site.requests.length, 3);
});

Deno.test("concurrent requests share one revalidation, or one failure under stale-if-error", async () => {
  for (const status of [304, 503]) {
    const site = cachedSite(
      slowly((_, call) =>
        call === 1
          ? new Response("one", { headers: { ...stale("stale-if-error=600"), etag: '"a"' } })
          : new Response(null, { status, headers: FRESH })
      ),
    );
    await site.text();
    assertEquals(await Promise.all(times(20, () => site.text())), times(20, () => "one"));
    assertEquals(site.requests.length, 2);
  }
});

Deno.test("requests for a response that cannot be shared do not wait in line", async () => {
  const policies = ["private", "no-store", "no-cache"];
  for (const policy of policies) {
    // Calls 2 to 10, and then 11 to 20, are answered only when all of them have arrived.
    const gates = times(2, () => Promise.withResolvers<void>());
    const site = cachedSite(async (request, call) => {
      if (call % 10 === 0) gates[call / 10 - 1]!.resolve();
      await (call === 1 ? settle() : gates[call <= 10 ? 0 : 1]!.promise);
      return counting({ "cache-control": policy, etag: `"${call}"` })(request, call);
    });
    assertEquals(new Set(await Promise.all(times(10, () => site.text()))).size, 10);
    const second = times(10, () => site.text());
    await settle();
    assertEquals(site.requests.length, 20, policy);
    await Promise.all(second);
  }
});

Deno.test("anonymous requests still share a call after a personal response", async () => {
  const site = cachedSite(slowly(counting(FRESH)));
  const texts = await Promise.all([site.text({ cookie: "id=1" }), ...times(10, () => site.text())]);
  assertEquals(texts, ["v1", ...times(10, () => "v2")]);
});

Deno.test("when the first client aborts, one of the others takes over", async () => {
  const site = cachedSite((request, call) =>
    call > 1 ? slowly(counting(FRESH))(request, call) : new Promise((_, reject) => {
      request.signal.onabort = () => reject(request.signal.reason);
    })
  );
  const aborter = new AbortController();
  const first = site.send({}, { signal: aborter.signal });
  const others = times(10, () => site.text());
  await settle();
  aborter.abort();
  await assertRejects(() => first, DOMException);
  assertEquals(await Promise.all(others), times(10, () => "v2"));
});

Deno.test("a client that stalls or cancels does not delay the others", async () => {
  for (const cancels of [false, true]) {
    const body = manualBody();
    const site = cachedSite(() => new Response(body.stream, { headers: FRESH }));
    const first = await site.send();
    const others = times(5, () => site.text());
    await settle();
    if (cancels) await first.body!.cancel();
    for (const part of "abc") {
      await settle();
      body.send(part);
    }
    body.close();
    assertEquals([await Promise.all(others), site.requests.length], [times(5, () => "abc"), 1]);
  }
});

Deno.test("waiting requests go ahead by themselves when the first call hangs", async () => {
  const site = cachedSite((request, call) =>
    call === 1 ? new Promise(() => {}) : counting(FRESH)(request, call)
  );
  site.send();
  assertEquals(await site.text(), "v2");
  assertEquals(await site.text(), "v2");
});

Deno.test("a slow store does not cause a second call", async () => {
  const records = new Map();
  const slowRead = Promise.withResolvers<void>();
  let reads = 0;
  const store = {
    get(key: string) {
      const bytes = records.get(key);
      return ++reads === 1 ? slowRead.promise.then(() => bytes) : bytes;
    },
    set: (key: string, bytes: Uint8Array) => records.set(key, bytes),
    delete: (key: string) => records.delete(key),
  };
  const site = cachedSite(counting(FRESH), { store });
  const late = site.text();
  assertEquals(await site.text(), "v1");
  slowRead.resolve();
  assertEquals(await late, "v1");
});

Deno.test("a body streams to the client before it is complete, and a cancel reaches its source", async () => {
  const body = manualBody();
  const store = new Map();
  const site = cachedSite(() => new Response(body.stream, { headers: FRESH }), { store });
  const reader = (await site.send()).body!.getReader();
  body.send("a");
  assertEquals((await reader.read()).value, new Uint8Array([97]));
  await reader.cancel();
  await body.cancelled;
  await site.idle();
  assertEquals(store.size, 0);
});

Deno.test("a body that is cut short is neither stored nor given to waiting requests", async () => {
  for (const end of ["fail", "close"] as const) {
    const body = manualBody();
    const site = cachedSite((_, call) =>
      new Response(call === 1 ? body.stream : "whole", {
        headers: { ...FRESH, "content-length": "5" },
      })
    );
    const first = await site.send();
    const second = site.text();
    body.send("wh");
    await settle();
    body[end]();
    assertEquals(await first.text().catch(() => "error"), end === "fail" ? "error" : "wh");
    assertEquals([await second, await site.text()], ["whole", "whole"]);
  }
});

Deno.test("a body over maxBodyBytes is not stored, and is read only as fast as the client reads", async () => {
  let produced = 0;
  const store = new Map();
  const site = cachedSite(() => {
    const body = new ReadableStream({
      pull: (controller) =>
        produced < 1000
          ? controller.enqueue(new Uint8Array(100).fill(produced++))
          : controller.close(),
    });
    return new Response(body, { headers: FRESH });
  }, { store, maxBodyBytes: 1000 });
  const response = await site.send();
  await settle();
  assert(produced < 15, `${produced} chunks were read`);
  const expected = Uint8Array.from(times(100_000, (index) => Math.floor(index / 100)));
  assertEquals([await response.bytes(), store.size], [expected, 0]);

  for (const [size, isStored] of [[1000, true], [1001, false]] as const) {
    const exact = cachedSite(() => new Response("a".repeat(size), { headers: FRESH }), {
      maxBodyBytes: 1000,
    });
    assertEquals([(await exact.text()).length, (await exact.text()).length], [size, size]);
    assertEquals(exact.requests.length, isStored ? 1 : 2);
  }
});

Deno.test("a client that modifies the bytes it received does not change the stored body", async () => {
  const site = cachedSite(counting(FRESH));
  for (const _ of [1, 2]) for await (const chunk of (await site.send()).body!) chunk.fill(0);
  assertEquals(await site.text(), "v1");
});

Deno.test("a response that was in progress during a write is neither stored nor shared", async () => {
  const body = manualBody();
  const site = cachedSite((request, call) =>
    call === 1 ? new Response(body.stream, { headers: FRESH }) : counting(FRESH)(request, call)
  );
  const slow = await site.send();
  const waiting = site.text();
  await settle();
  await site.text({}, { method: "PUT" });
  assertEquals(await site.text(), "v3");
  body.send("old");
  body.close();
  assertEquals(await slow.text(), "old");
  assertEquals([await waiting, await site.text()], ["v3", "v3"]);
});

Deno.test("a slow response does not replace one that was requested later", async () => {
  const slow = Promise.withResolvers<Response>();
  const site = cachedSite((request, call) =>
    call === 1 ? slow.promise : counting(FRESH)(request, call)
  );
  const first = site.text();
  await settle();
  assertEquals(await site.text({ "cache-control": "no-cache" }), "v2");
  slow.resolve(new Response("v1", { headers: FRESH }));
  assertEquals([await first, await site.text()], ["v1", "v2"]);
});

Deno.test("concurrent conditional misses share a call, and fill the cache", async () => {
  const headers = { ...FRESH, etag: '"a"' };
  for (const [evaluatesConditions, calls] of [[false, 1], [true, 2]] as const) {
    const site = cachedSite(async (request) => {
      await settle();
      return evaluatesConditions && request.headers.has("if-none-match")
        ? new Response(null, { status: 304, headers })
        : new Response("page", { headers });
    });
    const responses = await Promise.all(times(20, () => site.send({ "if-none-match": '"a"' })));
    assertEquals(responses.map(({ status }) => status), [
      evaluatesConditions ? 304 : 200,
      ...times(19, () => 304),
    ]);
    assertEquals([await site.text(), site.requests.length], ["page", calls]);
  }
});

Deno.test("a 304 to the first client's conditions reaches no other client", async () => {
  for (const policy of ["max-age=600", "private"]) {
    const headers = { "cache-control": policy, etag: '"a"' };
    const site = cachedSite(async (request) => {
      await settle();
      const isCurrent = request.headers.has("if-none-match");
      return new Response(isCurrent ? null : "page", { status: isCurrent ? 304 : 200, headers });
    });
    const first = site.send({ "if-none-match": '"a"' });
    assertEquals(await Promise.all(times(5, () => site.text())), times(5, () => "page"));
    assertEquals([(await first).status, site.requests.length], [304, policy === "private" ? 6 : 2]);
  }
});
