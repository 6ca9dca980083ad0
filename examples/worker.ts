// A Cloudflare Worker in front of an origin that is careless with its caching and its cookies.

import { CacheControl, SetCookie, withHeaders } from "@fieldwork/headers";

interface Env {
  /** The origin server, such as `https://origin.example.com`. */
  ORIGIN: string;
}

export default {
  async fetch(request: Request, env: Env): Promise<Response> {
    // Not `new URL(pathname, ORIGIN)`: a path that starts with `//` would choose the host.
    const { pathname, search } = new URL(request.url);
    const target = Object.assign(new URL(env.ORIGIN), { pathname, search });
    const response = await fetch(new Request(target, request), { redirect: "manual" });

    const cookies = SetCookie.get(response);
    const caching = CacheControl.get(response);

    // The headers of a fetched response are immutable, so `withHeaders` gives a copy.
    if (cookies) {
      return withHeaders(response, {
        // Without the origin's Domain, a cookie belongs to the host that the browser sees.
        setCookie: cookies.map((cookie) => ({
          ...cookie,
          domain: undefined,
          secure: true,
          sameSite: cookie.sameSite ?? "Lax",
        })),
        // A shared cache would hand one user's cookies to the next.
        cacheControl: { ...caching, public: false, sMaxage: undefined, private: true },
      });
    }
    if (!caching?.public) return response;
    return withHeaders(response, { cacheControl: { staleWhileRevalidate: 60, ...caching } });
  },
};
