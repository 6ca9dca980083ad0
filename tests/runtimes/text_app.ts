// What text_test.ts runs on each runtime: it answers with what the library read.

import { Cookie, getCookie, IfNoneMatch, UserAgent } from "../../mod.ts";

export default {
  fetch: (request: Request): Response =>
    Response.json([
      Cookie.get(request)?.a,
      IfNoneMatch.get(request)?.[0],
      getCookie(request, "a"),
      UserAgent.get(request),
    ]),
};
