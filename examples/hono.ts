// A Hono app with CORS and the security fields. The library reads `c.req.raw`, and writes to a
// `Response` or through `c.header`.

import {
  ContentDisposition,
  ContentSecurityPolicy,
  corsPolicy,
  evaluateCors,
  getCookie,
  isHtml,
  isUnsafeCrossOrigin,
  makeNonce,
  negotiateLanguage,
  negotiateType,
  SetCookie,
  setCookie,
  setSecurityHeaders,
  StrictTransportSecurity,
  Vary,
  withMergedHeaders,
  withMutableHeaders,
} from "@fieldwork/headers";
import { type Context, Hono, type Next } from "hono";

const GREETINGS = { en: "Hello", de: "Hallo", ja: "こんにちは" };

/** The other origins whose scripts may call the API as the user. */
const PARTNERS = ["https://app.example"];

const POLICY = corsPolicy({
  origins: PARTNERS,
  credentials: true,
  methods: ["PUT"],
  requestHeaders: ["Content-Type"],
  maxAge: 600,
});

type Env = { Variables: { language: keyof typeof GREETINGS; nonce: string } };

/** `c.res`, with headers that can change. Those of a redirect or a fetched response cannot. */
function mutableResponse(c: Context): Response {
  const response = withMutableHeaders(c.res);
  if (response !== c.res) {
    // Hono would lay the old fields over the copy, and with them a Content-Encoding that is untrue.
    c.res = undefined;
    c.res = response;
  }
  return c.res;
}

/** Refuses forged requests, and gives every response the security fields. */
async function security(c: Context<Env>, next: Next): Promise<void> {
  const nonce = makeNonce();
  c.set("nonce", nonce);
  if (isUnsafeCrossOrigin(c.req.raw, { trusted: PARTNERS })) c.res = c.text("Forbidden", 403);
  else await next();

  // `c.res` is final only now. What is set first stays, as the defaults fill in only what is absent.
  const response = mutableResponse(c);
  StrictTransportSecurity.set(response, { maxAge: 31_536_000, includeSubDomains: true });
  if (!isHtml(response)) ContentSecurityPolicy.set(response, { "default-src": "'self'" });
  setSecurityHeaders(response, { nonce });
}

/** Answers preflights, and lets the partners read every other response. */
async function cors(c: Context<Env>, next: Next): Promise<Response | undefined> {
  const { preflight, headers } = evaluateCors(c.req.raw, POLICY);
  if (preflight) return new Response(null, { status: 204, headers });
  await next();
  return withMergedHeaders(mutableResponse(c), headers);
}

async function language(c: Context<Env>, next: Next): Promise<void> {
  c.set("language", negotiateLanguage(c.req.raw, ["en", "de", "ja"]) ?? "en");
  await next();
  Vary.append(mutableResponse(c), "Accept-Language");
}

/** An app with all three, for routes to be added to. */
export function createApp(): Hono<Env> {
  return new Hono<Env>().use(security).use("/api/*", cors).use(language);
}

const app: Hono<Env> = createApp();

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

app.post("/forget", (c) => {
  for (const name of ["name", "theme"]) {
    // Without `append`, each cookie would replace the one before it.
    c.header(...SetCookie.entry({ name, value: "", path: "/", maxAge: 0 }), { append: true });
  }
  return c.body(null, 204);
});

app.get("/welcome", (c) => {
  const script = `document.title = ${JSON.stringify(GREETINGS[c.var.language])}`;
  return c.html(`<!doctype html><script nonce="${c.var.nonce}">${script}</script>`);
});

app.on(["GET", "PUT"], "/api/greeting", (c) => c.json({ greeting: GREETINGS[c.var.language] }));

app.get("/download", (c) => {
  const greeting = GREETINGS[c.var.language];
  c.header(...ContentDisposition.entry({ type: "attachment", filename: `${greeting}.txt` }));
  return c.text(greeting);
});

app.get("/home", (c) => Response.redirect(new URL("/", c.req.url), 308));

export default app;
