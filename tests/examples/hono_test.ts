import { assertEquals, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { send, serve } from "./loopback.ts";
import app from "../../examples/hono.ts";

describe("the Hono example", () => {
  it("negotiates the type and the language", async () => {
    const headers = { "accept": "text/*;q=0.5, application/json", "accept-language": "de-AT" };
    const response = await app.request("/", { headers });
    assertEquals(await response.json(), { greeting: "Hallo, world!" });
    assertEquals(response.headers.get("vary"), "Accept, Cookie, Accept-Language");
    assertEquals(await (await app.request("/")).text(), "Hello, world!");
    assertEquals((await app.request("/", { headers: { accept: "image/*" } })).status, 406);
  });

  it("keeps any name in one cookie", async () => {
    const name = 'Zoë; "Z" 100%';
    const response = await app.request("/name", { method: "POST", body: name });
    const cookies = response.headers.getSetCookie();
    assertEquals([response.status, cookies.length], [303, 1]);
    const [cookie, ...attributes] = cookies[0]!.split("; ");
    assertEquals(attributes.sort(), ["HttpOnly", "Path=/", "SameSite=Lax"]);
    const greeting = await app.request("/", { headers: { cookie: cookie! } });
    assertEquals(await greeting.text(), `Hello, ${name}!`);
  });

  it("refuses a name that no cookie could hold", async () => {
    const response = await app.request("/name", { method: "POST", body: "a".repeat(5000) });
    assertEquals([response.status, response.headers.getSetCookie()], [422, []]);
  });

  it("offers a download with a Japanese name", async () => {
    const { headers } = await app.request("/download", { headers: { "accept-language": "ja" } });
    const expected = `filename*=UTF-8''${encodeURIComponent("こんにちは.txt")}`;
    assertStringIncludes(headers.get("content-disposition")!, expected);
  });

  for (const [path, expected] of [["/download", 200], ["/home", 308], ["/nothing", 404]] as const) {
    it(`adds Vary and the security fields to a ${expected}`, async () => {
      await using server = serve(app.fetch);
      const { status, headers } = await send(server, `GET ${path}`);
      assertEquals(status, expected);
      assertEquals(headers.get("location"), status === 308 ? `${server.url}/` : null);
      assertEquals(headers.get("vary"), "Accept-Language");
      assertEquals(headers.get("strict-transport-security"), "max-age=31536000; includeSubDomains");
      assertEquals(headers.get("content-security-policy"), "default-src 'self'");
      assertEquals(headers.get("x-content-type-options"), "nosniff");
    });
  }
});
