// A middleware and a route handler for Fresh 2. They are typed and tested by the little of its
// context that they use, not against Fresh itself. In an app, take `Context` from "fresh", and:
//
//   new App<State>().use(language).get("/", greeting);

import {
  CacheControl,
  ContentLanguage,
  ETag,
  evaluatePreconditions,
  getCookie,
  negotiateLanguage,
  Vary,
  withHeaders,
} from "@fieldwork/headers";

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

/** Chooses the language for all routes: the one that the user has picked, else their browser's. */
export async function language(ctx: Context<State>): Promise<Response> {
  const picked = getCookie(ctx.req, "language");
  ctx.state.language = LANGUAGES.find((tag) => tag === picked) ??
    negotiateLanguage(ctx.req, LANGUAGES) ?? "en";

  // A route may give a redirect or a fetched response, which `withHeaders` copies to change it.
  const response = withHeaders(await ctx.next(), { xContentTypeOptions: "nosniff" });
  Vary.append(response, ["Accept-Language", "Cookie"]);
  return response;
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
