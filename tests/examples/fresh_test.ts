// Fresh itself is not run: the context is built here, with the three members that the example uses.

import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { type Context, greeting, language, type State } from "../../examples/fresh.ts";

function visit(headers: HeadersInit, route = greeting): Promise<Response> {
  const ctx: Context<State> = {
    req: new Request("https://example.com/", { headers }),
    // As in Fresh, the state starts empty whatever its type says.
    state: {} as State,
    next: () => Promise.resolve(route(ctx)),
  };
  return language(ctx);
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
