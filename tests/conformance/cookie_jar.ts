// The storage rules of RFC 6265 sections 5.3 and 5.4, over cookies that the library has parsed.
// http-state records only what a jar sends back, so its attribute cases need one.
import type { ResponseCookie } from "../../mod.ts";

interface Stored {
  readonly cookie: ResponseCookie;
  readonly path: string;
}

/** The cookies that a request to `to` carries, once `from` has set these. */
export function cookiesSent(
  cookies: readonly ResponseCookie[],
  from: URL,
  to: URL,
  now: Date,
): ResponseCookie[] {
  const defaultPath = from.pathname.slice(0, from.pathname.lastIndexOf("/")) || "/";
  const jar = new Map<string, Stored>();
  for (const cookie of cookies) {
    const { name, domain, path = defaultPath } = cookie;
    // A single label stands in for the list of public suffixes.
    if (domain !== undefined && !(domain.includes(".") && inDomain(from, domain))) continue;
    const key = JSON.stringify([name, domain ?? from.hostname, path]);
    if (isExpired(cookie, now)) jar.delete(key);
    else jar.set(key, { cookie, path });
  }
  return [...jar.values()]
    .filter(({ cookie: { domain, secure }, path }) =>
      (domain === undefined ? to.hostname === from.hostname : inDomain(to, domain)) &&
      inPath(to, path) && (!secure || to.protocol === "https:")
    )
    .sort((a, b) => b.path.length - a.path.length)
    .map(({ cookie }) => cookie);
}

function isExpired({ maxAge, expires }: ResponseCookie, now: Date): boolean {
  return maxAge === undefined ? expires !== undefined && expires <= now : maxAge <= 0;
}

function inDomain({ hostname }: URL, domain: string): boolean {
  return hostname === domain || hostname.endsWith(`.${domain}`);
}

function inPath({ pathname }: URL, path: string): boolean {
  return pathname === path || pathname.startsWith(path.endsWith("/") ? path : `${path}/`);
}
