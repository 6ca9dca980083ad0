// Middleware and a route handler for Fresh 2. They are typed by the little of its context that they
// use. In an app, take `Context` and `HttpError` from "fresh", and:
//
//   new App<State>().use(security).use(cors).use(language).get("/", greeting);

import {
  CacheControl,
  ContentLanguage,
  corsPolicy,
  ETag,
  evaluateCors,
  evaluatePreconditions,
  getCookie,
  isUnsafeCrossOrigin,
  negotiateLanguage,
  setSecurityHeaders,
  withMergedHeaders,
  withMutableHeaders,
} from "@fieldwork/headers";

/** The other origins whose scripts may call this site as the user. */
const PARTNERS = ["https://app.example"];

const POLICY = corsPolicy({
  origins: PARTNERS,
  credentials: true,
  methods: ["PUT"],
  requestHeaders: ["Content-Type"],
  maxAge: 600,
});

/** Where `ctx.render` leaves the nonce that it gave to the page's scripts and styles. */
const NONCE = Symbol.for("__freshNonce");

const LANGUAGES = ["en", "de", "ja"] as const;
const GREETINGS = { en: "Hello", de: "Hallo", ja: "こんにちは" };

export interface State {
  language: typeof LANGUAGES[number];
}

export interface Context<State> {
  req: Request;
  state: State;
  next(): Promise<Response>;
}

/** Fresh's `HttpError`. In an app, test with `instanceof`. */
function isHttpError(error: unknown): error is Error & { status: number } {
  return error instanceof Error && error.name === "HttpError";
}

/**
 * The response of the routes. For a 404, a 405 and any error, `ctx.next()` throws, and Fresh answers
 * only after every middleware was passed over. So this answers in its place: render an error page here.
 */
async function respond(ctx: Context<State>): Promise<Response> {
  try {
    return await ctx.next();
  } catch (error) {
    const status = isHttpError(error) ? error.status : 500;
    if (status >= 500) console.error(error);
    return new Response(isHttpError(error) ? error.message : "Internal server error", { status });
  }
}

/** Refuses forged requests, and gives every response the security fields. */
export async function security(ctx: Context<State>): Promise<Response> {
  const answer = isUnsafeCrossOrigin(ctx.req, { trusted: PARTNERS })
    ? new Response("Forbidden", { status: 403 })
    : await respond(ctx);
  // A route may give a redirect or a fetched response, which has to be copied to be changed.
  const response = withMutableHeaders(answer);
  setSecurityHeaders(response, { nonce: Reflect.get(answer, NONCE) });
  return response;
}

/** Answers preflights, and lets the partners read every other response. */
export async function cors(ctx: Context<State>): Promise<Response> {
  const { preflight, headers } = evaluateCors(ctx.req, POLICY);
  if (preflight) return new Response(null, { status: 204, headers });
  return withMergedHeaders(await respond(ctx), headers);
}

/** Chooses the language for all routes: the one that the user has picked, else their browser's. */
export async function language(ctx: Context<State>): Promise<Response> {
  const picked = getCookie(ctx.req, "language");
  ctx.state.language = LANGUAGES.find((tag) => tag === picked) ??
    negotiateLanguage(ctx.req, LANGUAGES) ?? "en";

  return withMergedHeaders(await respond(ctx), {
    "vary": "Accept-Language, Cookie",
    "x-content-type-options": "nosniff",
  });
}

/** Greets in that language, or answers 304 to a browser that has the greeting already. */
export function greeting({ req, state: { language } }: Context<State>): Response {
  const etag = { tag: `v1-${language}` };
  const headers = [ETag.entry(etag), CacheControl.entry({ private: true, noCache: true })];
  const status = evaluatePreconditions(req, { etag });
  if (status) return new Response(null, { status, headers });

  const response = new Response(GREETINGS[language], { headers });
  ContentLanguage.set(response, [language]);
  return response;
}
