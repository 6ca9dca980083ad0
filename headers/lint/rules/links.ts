// Preloads that browsers do not use, and links and redirects that fail. A Location can contain a
// token, so no finding quotes it.

import { toUrl } from "../../../encoding/uri/url.ts";
import { excerpt } from "../../../internal/excerpt.ts";
import { REDIRECT_STATUSES } from "../../fields/links/redirect_statuses.ts";
import { ContentLocation, Link, Location, Refresh, SecFetchDest } from "../../registry/built_in.ts";
import type { Message } from "../message.ts";
import { has, isInsecure, isLoopback, isOtherThanGet } from "../predicates.ts";
import type { Rule } from "../rule.ts";
import { suggestSpelling } from "../wording.ts";

/** The values of `as` that HTML defines or that any browser accepts. */
const DESTINATIONS = [
  "script",
  "style",
  "font",
  "image",
  "fetch",
  "audio",
  "document",
  "embed",
  "json",
  "object",
  "track",
  "video",
  "worker",
];

const unusedPreload: Rule = {
  code: "preload-unused",
  level: "warning",
  summary: "A preload lacks a valid `as`, or a font preload lacks `crossorigin`.",
  triggers: ["Link"],
  *check({ headers }) {
    for (const { href, rel, params } of headers.read(Link) ?? []) {
      if (!rel.includes("preload")) continue;
      const destination = typeof params["as"] === "string" ? params["as"].toLowerCase() : "";
      if (!DESTINATIONS.includes(destination)) {
        yield {
          header: Link,
          problem: `The preload of ${
            excerpt(href)
          } has no valid as parameter, so browsers skip it.`,
          fix: suggestSpelling(
            destination,
            DESTINATIONS,
            "Add as=script, style, font, image or fetch.",
          ),
        };
      } else if (destination === "font" && params["crossorigin"] === undefined) {
        yield {
          header: Link,
          problem: `The preload of the font ${
            excerpt(href)
          } has no crossorigin parameter, so browsers load it twice.`,
          fix: "Add crossorigin, even for a font on your own origin.",
        };
      }
    }
  },
};

/** Returns the target of a redirect, if it is known. */
function targetOf({ headers, status = 0, url }: Message): URL | undefined {
  const location = REDIRECT_STATUSES.includes(status) ? headers.read(Location) : undefined;
  return location === undefined ? undefined : toUrl(location, url);
}

const withoutFragment = ({ href }: URL): string => href.split("#", 1)[0]!;

const redirectLoop: Rule = {
  code: "redirect-loop",
  level: "warning",
  summary: "A redirect points to its own URL.",
  triggers: ["Location"],
  *check(message) {
    const { url, request, status } = message;
    const target = targetOf(message);
    if (!url || !target || withoutFragment(target) !== withoutFragment(url)) return;
    // The next request differs if it has a new cookie, or if it is the GET that follows a POST.
    const mayFollowPost = request?.method === undefined
      ? status === 303
      : isOtherThanGet(request.method);
    if (has(message, "Set-Cookie") || mayFollowPost && status !== 307 && status !== 308) return;
    yield {
      header: Location,
      problem: "Location is the URL that was requested, so browsers loop until they give up.",
      fix: "Redirect to another URL. Behind a proxy, check the scheme that the client used.",
    };
  },
};

const STARTS_WITH_HOST =
  /^(?:www\.[\w-]+\.|https?\/\/|localhost:\d|[\w.-]+\.(?:com|org|net)(?:$|[/:]))/i;

const locationWithoutScheme: Rule = {
  code: "location-without-scheme",
  level: "warning",
  summary: "Location starts with a host name, which browsers read as a path.",
  triggers: ["Location"],
  *check({ headers }) {
    if (!STARTS_WITH_HOST.test(headers.read(Location) ?? "")) return;
    yield {
      header: Location,
      problem: "Location has no scheme, so browsers do not read its first part as a host name.",
      fix: "Start it with https:// and the host.",
    };
  },
};

const repeatedLocation: Rule = {
  code: "location-repeated",
  level: "error",
  summary: "A response has several different Location headers.",
  triggers: ["Location"],
  *check({ headers, direction }) {
    // `Headers` joins the lines with a comma and a space, and a valid URL contains no space.
    const urls = headers.get(Location.name)?.split(/, (?=\/|https?:\/\/)/) ?? [];
    if (direction === "request" || new Set(urls).size < 2) return;
    yield {
      header: Location,
      problem: "Location is repeated with different URLs, so Chromium rejects the response.",
      fix: "Send the header only once.",
      replaces: ["loose-syntax", "duplicate"],
    };
  },
};

const PRIVATE_ADDRESS =
  /^(?:(?:10\.\d+|172\.(?:1[6-9]|2\d|3[01])|192\.168|169\.254)\.\d+\.\d+$|\[f(?:[cd][\da-f]{2}|e80):)/;

/** A name without a dot is usually that of a container or of a proxy's upstream group. */
const INTERNAL_NAME = /^[^.[]+$|\.(?:internal|local|localdomain|lan|svc|home\.arpa)$/;

/** Describes the host of a URL if it cannot be reached from the internet. */
function describeInternalHost(url: URL): string | undefined {
  const { hostname } = url;
  // The location-malformed rule reports a scheme that is in the place of the host.
  if (hostname === "http" || hostname === "https") return undefined;
  if (isLoopback(url) || hostname === "0.0.0.0" || hostname === "[::]") return "a loopback address";
  if (PRIVATE_ADDRESS.test(hostname)) return "an address in a private or local network";
  return INTERNAL_NAME.test(hostname) ? "an internal host name" : undefined;
}

const USE_PUBLIC_HOST = "Use a relative URL, or build it from the host that the client requested.";

/** A native app receives the result of a sign-in on a loopback URL. See RFC 8252, section 7.3. */
const SIGN_IN_RESULT = /[?&#](?:code|state|ticket|(?:access_|id_)?token)=/;

const internalRedirect: Rule = {
  code: "redirect-to-internal",
  level: "warning",
  summary:
    "A public URL redirects to a loopback, private or internal host. A redirect to another port is advice.",
  triggers: ["Location"],
  *check(message) {
    const { url } = message;
    const target = targetOf(message);
    if (!url || !target?.protocol.startsWith("http") || describeInternalHost(url)) return;
    const internal = describeInternalHost(target);
    if (internal && !SIGN_IN_RESULT.test(target.href)) {
      yield {
        header: Location,
        problem: `Location points to ${internal}, which visitors of a public site cannot reach.`,
        fix: USE_PUBLIC_HOST,
      };
    } else if (target.hostname === url.hostname && target.port && !url.port) {
      yield {
        header: Location,
        problem:
          `Location adds the port ${target.port}, which may be the internal port of a server behind a proxy.`,
        fix: USE_PUBLIC_HOST,
        level: "advice",
      };
    }
  },
};

const redirectDowngrade: Rule = {
  code: "redirect-downgrade",
  level: "advice",
  summary: "A redirect goes from HTTPS to plain HTTP.",
  triggers: ["Location"],
  *check(message) {
    if (message.url?.protocol !== "https:" || !isInsecure(targetOf(message))) return;
    yield {
      header: Location,
      problem:
        "Location redirects from HTTPS to plain HTTP, which browsers block for everything except pages.",
      fix: "Use an https: URL or a relative URL.",
    };
  },
};

/** Mistakes that come from building a URL out of strings, each with a description. */
const MALFORMED_URLS: readonly (readonly [pattern: RegExp, mistake: string])[] = [
  [/^(?:https?:\/\/[^/?#]{0,255}?\/?|\/)https?:\/\//i, "has a second scheme after its start"],
  [/^https?:\/[^/]/i, "has only one slash after its scheme"],
  [/^https?%3A/i, "is percent-encoded as a whole"],
];

const malformedLocation: Rule = {
  code: "location-malformed",
  level: "warning",
  summary:
    "Location has two schemes, lacks a slash after its scheme, or is entirely percent-encoded.",
  triggers: ["Location"],
  *check({ headers }) {
    const location = headers.get(Location.name)!;
    const mistake = MALFORMED_URLS.find(([pattern]) => pattern.test(location))?.[1];
    if (!mistake) return;
    yield {
      header: Location,
      problem: `Location ${mistake}, so browsers are likely to go to the wrong URL.`,
      fix: "Build it with new URL(target, base).",
    };
  },
};

const LOGIN_PATH = /\/(?:log[-_]?in|sign[-_]?in)\/?$/i;

const unsuitableRedirect: Rule = {
  code: "redirect-unsuitable",
  level: "error",
  summary:
    "A service worker's script is redirected. A 301 after a POST, or a permanent redirect to a login page, is advice.",
  triggers: ["Location"],
  *check(message) {
    const { request, status, url } = message;
    const header = Location;
    const target = targetOf(message);
    if (!target) return;
    if (request?.headers.read(SecFetchDest) === "serviceworker") {
      yield {
        header,
        problem: "The script of a service worker is redirected, so browsers do not register it.",
        fix: "Serve the script directly at the registered URL.",
      };
    } else if (status === 301 && request?.method === "POST") {
      yield {
        header,
        problem: "Clients follow a 301 with GET, so the body of this POST is lost.",
        fix: "Send 308 to keep the method, or 303 if the POST has been processed.",
        level: "advice",
      };
    } else if (
      (status === 301 || status === 308) && !has(message, "Cache-Control") &&
      LOGIN_PATH.test(target.pathname) && url && !LOGIN_PATH.test(url.pathname)
    ) {
      yield {
        header,
        problem:
          `Browsers cache a ${status} redirect, so they still go to the login page after the user logs in.`,
        fix: "Send 302 or 303 instead.",
        level: "advice",
      };
    }
  },
};

/** Yields the URLs that a response contains, other than the target of a redirect. */
function* urlsOf(
  { headers, status = 0 }: Message,
): Iterable<[header: string, url?: string | undefined]> {
  if (!REDIRECT_STATUSES.includes(status)) yield [Location.name, headers.read(Location)];
  yield [ContentLocation.name, headers.read(ContentLocation)];
  yield [Refresh.name, headers.read(Refresh)?.url];
  for (const { href } of headers.read(Link) ?? []) yield [Link.name, href];
}

const internalUrl: Rule = {
  code: "internal-url",
  level: "warning",
  summary: "A response from a public URL links to a loopback, private or internal host.",
  triggers: ["Content-Location", "Link", "Location", "Refresh"],
  *check(message) {
    if (!message.url || describeInternalHost(message.url)) return;
    for (const [header, text] of urlsOf(message)) {
      const url = text && /^https?:/i.test(text) ? toUrl(text) : undefined;
      const internal = url && describeInternalHost(url);
      if (!internal) continue;
      yield {
        header,
        problem: `${header} points to ${internal}, which visitors of a public site cannot reach.`,
        fix: USE_PUBLIC_HOST,
      };
    }
  },
};

export const LINK_RULES: readonly Rule[] = [
  unusedPreload,
  redirectLoop,
  locationWithoutScheme,
  repeatedLocation,
  internalRedirect,
  redirectDowngrade,
  malformedLocation,
  unsuitableRedirect,
  internalUrl,
];
