// Fresh itself is not run. `handle` stands in for the handler of Fresh 2.3.3, and throws where it does.

import { assertEquals, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  type Context,
  cors,
  greeting,
  language,
  security,
  type State,
} from "../../examples/fresh.ts";

type Step = (ctx: Context<State>) => Response | Promise<Response>;

class HttpError extends Error {
  override name = "HttpError";
  constructor(readonly status: number) {
    super();
  }
}

/** Runs some middleware and a route for GET at `/`. */
async function handle(req: Request, middleware: Step[], route: Step): Promise<Response> {
  const last: Step = (ctx) => {
    if (new URL(req.url).pathname !== "/") throw new HttpError(404);
    if (req.method !== "GET") throw new HttpError(405);
    return route(ctx);
  };
  const steps = [...middleware, last];
  const ctx: Context<State> = {
    req,
    // As in Fresh, the state starts empty whatever its type says.
    state: {} as State,
    next: async () => await steps.shift()!(ctx),
  };
  try {
    return await ctx.next();
  } catch (error) {
    // Fresh makes this response outside every middleware.
    return new Response(null, { status: error instanceof HttpError ? error.status : 500 });
  }
}

function visit(headers: HeadersInit, route: Step = greeting): Promise<Response> {
  return handle(new Request("https://example.com/", { headers }), [language], route);
}

describe("the Fresh example", () => {
  it("greets in the browser's language, or else in English", async () => {
    const response = await visit({ "accept-language": "fr, ja;q=0.8, en;q=0.5" });
    assertEquals(await response.text(), "こんにちは");
    assertEquals(response.headers.get("content-language"), "ja");
    assertEquals(await (await visit({ "accept-language": "fr" })).text(), "Hello");
  });

  it("lets a cookie choose, if it names one of the languages", async () => {
    const text = async (cookie: string) =>
      (await visit({ "accept-language": "ja", cookie })).text();
    assertEquals(await text("theme=dark; language=de"), "Hallo");
    assertEquals(await text("language=constructor"), "こんにちは");
  });

  it("answers a repeat with 304 until the language changes", async () => {
    const etag = (await visit({})).headers.get("etag")!;
    const { status, headers } = await visit({ "if-none-match": etag });
    assertEquals([status, headers.get("vary")], [304, "Accept-Language, Cookie"]);
    assertEquals((await visit({ "if-none-match": etag, "cookie": "language=de" })).status, 200);
  });

  it("adds its fields to a redirect, whose headers are immutable", async () => {
    const { status, headers } = await visit({}, () => Response.redirect("https://example.com/a"));
    assertEquals(status, 302);
    assertEquals(Object.fromEntries(headers), {
      "location": "https://example.com/a",
      "vary": "Accept-Language, Cookie",
      "x-content-type-options": "nosniff",
    });
  });
});

describe("the Fresh example's middleware", () => {
  const origin = "https://app.example";
  const ask = (method: string, path: string, fields = {}, route: Step = greeting) => {
    const init = { method, headers: { origin, ...fields } };
    return handle(
      new Request(`https://example.com${path}`, init),
      [security, cors, language],
      route,
    );
  };
  const throwing = (error: unknown) => () => Promise.reject(error);

  const answers: [status: number, () => Promise<Response>][] = [
    [200, () => ask("GET", "/")],
    [302, () => ask("GET", "/", {}, () => Response.redirect("https://example.com/a"))],
    [401, () => ask("GET", "/", {}, throwing(new HttpError(401)))],
    [404, () => ask("GET", "/nothing")],
    [405, () => ask("PUT", "/")],
  ];

  function assertHasAllFields({ headers }: Response): void {
    assertEquals(headers.get("access-control-allow-origin"), origin);
    assertEquals(headers.get("vary"), "Accept-Language, Cookie, Origin");
    assertEquals(headers.get("strict-transport-security"), "max-age=31536000");
  }

  for (const [status, answer] of answers) {
    it(`reaches a ${status}`, async () => {
      const response = await answer();
      assertEquals(response.status, status);
      assertHasAllFields(response);
    });
  }

  it("reaches the 500 of an error, which is logged once and not shown", async () => {
    const error = new Error("the password is wrong");
    const [logged, log] = [[] as unknown[], console.error];
    console.error = (one) => logged.push(one);
    const response = await ask("GET", "/", {}, throwing(error)).finally(() => console.error = log);
    assertEquals([response.status, await response.text()], [500, "Internal server error"]);
    assertEquals(logged, [error]);
    assertHasAllFields(response);
  });

  it("answers a preflight before the router", async () => {
    const { status, headers } = await ask("OPTIONS", "/", {
      "access-control-request-method": "PUT",
    });
    assertEquals([status, headers.get("access-control-allow-methods")], [204, "PUT"]);
  });

  it("refuses a post from another site", async () => {
    const { status, headers } = await ask("POST", "/", { origin: "https://other.example" });
    assertEquals([status, headers.get("x-frame-options")], [403, "SAMEORIGIN"]);
  });

  it("allows the scripts of a page that Fresh rendered", async () => {
    const render = () =>
      Object.assign(new Response("<p>"), { [Symbol.for("__freshNonce")]: "0a1b" });
    const { headers } = await ask("GET", "/", {}, render);
    assertStringIncludes(headers.get("content-security-policy")!, "script-src 'self' 'nonce-0a1b'");
  });
});
