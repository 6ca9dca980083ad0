// A Hono app. The library reads `c.req.raw`, and writes to a `Response` or through `c.header`.

import {
  ContentDisposition,
  getCookie,
  negotiateLanguage,
  negotiateType,
  setCookie,
  Vary,
  withHeaders,
} from "@fieldwork/headers";
import { type Context, Hono, type Next } from "hono";

const GREETINGS = { en: "Hello", de: "Hallo", ja: "こんにちは" };

type Env = { Variables: { language: keyof typeof GREETINGS } };

async function commonFields(c: Context<Env>, next: Next): Promise<void> {
  c.set("language", negotiateLanguage(c.req.raw, ["en", "de", "ja"]) ?? "en");
  await next();
  // `c.res` is final only now. If its headers can't change, as a redirect's, this makes a copy.
  c.res = withHeaders(c.res, {
    strictTransportSecurity: { maxAge: 31_536_000, includeSubDomains: true },
    contentSecurityPolicy: { "default-src": ["'self'"] },
    xContentTypeOptions: "nosniff",
  });
  Vary.append(c.res, "Accept-Language");
}

const app: Hono<Env> = new Hono<Env>();
app.use(commonFields);

app.get("/", (c) => {
  const greeting = `${GREETINGS[c.var.language]}, ${getCookie(c.req.raw, "name") ?? "world"}!`;
  c.header(...Vary.entry(["Accept", "Cookie"]));
  switch (negotiateType(c.req.raw, ["text/plain", "application/json"])) {
    case "text/plain":
      return c.text(greeting);
    case "application/json":
      return c.json({ greeting });
    default:
      return c.body(null, 406);
  }
});

app.post("/name", async (c) => {
  // A longer name might not fit into a cookie, and `setCookie` would throw.
  const name = await c.req.text();
  if (name.length > 100) return c.text("That name is too long", 422);
  const response = c.redirect("/", 303);
  setCookie(response, "name", name, { path: "/", httpOnly: true, sameSite: "Lax" });
  return response;
});

app.get("/download", (c) => {
  const greeting = GREETINGS[c.var.language];
  c.header(...ContentDisposition.entry({ type: "attachment", filename: `${greeting}.txt` }));
  return c.text(greeting);
});

app.get("/home", (c) => Response.redirect(new URL("/", c.req.url), 308));

export default app;
