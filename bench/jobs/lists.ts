import {
  ContentSecurityPolicy,
  Forwarded,
  Link,
  parseStructuredList,
  WWWAuthenticate,
} from "../../mod.ts";
import { authHeader, csp, forwardedParse, linkHeader, structured } from "../peers/mod.ts";
import { type Job, linesOf, side } from "../speed/job.ts";
import { id, pick, scramble } from "../values.ts";

export const linkJob: Job = {
  name: "Link",
  group: "reading",
  unique: (n) =>
    pick(n, [
      `<https://api.example.com/items?after=${
        id(n)
      }>; rel="next", <https://api.example.com/items>; rel="first"`,
      `</assets/main-${id(n)}.css>; rel=preload; as=style`,
      `<https://example.com/posts/${id(n)}>; rel="canonical"`,
      `</fonts/${id(n)}.woff2>; rel=preload; as=font; type="font/woff2"; crossorigin=anonymous`,
    ]),
  recorded: linesOf("link"),
  ours: side(
    "ours",
    (text) => Link.parse(text),
    (links) => links?.flatMap(({ href, rel, params }) => rel.map((one) => [href, one, params.as])),
  ),
  peers: [
    side(
      "http-link-header",
      (text) => linkHeader.parse(text),
      ({ refs }) => refs.map((ref) => [ref.uri, ref.rel, ref.as]),
    ),
  ],
};

export const structuredJob: Job = {
  name: "structured list",
  group: "reading",
  unique: (n) => {
    const version = `${120 + n % 20}.0.${Math.floor(n / 20)}`;
    const brand = pick(n, ["Google Chrome", "Microsoft Edge", "Brave"]);
    return `"Chromium";v="${version}", "${brand}";v="${version}", "Not.A/Brand";v="24"`;
  },
  recorded: linesOf("sec-ch-ua"),
  ours: side(
    "ours",
    (text) => parseStructuredList(text),
    (list) => list?.map(({ value, params }) => [value, params.v?.value]),
  ),
  peers: [
    side(
      "structured-headers",
      (text) => structured.parseList(text),
      (list) => list.map(([value, params]) => [value, params.get("v")]),
    ),
  ],
};

type Hop = Partial<Record<"for" | "by" | "host" | "proto", string>>;

const hops = (list: readonly Hop[] | undefined): unknown =>
  list?.map((hop) => [hop.for, hop.by, hop.host, hop.proto]);

export const forwardedJob: Job = {
  name: "Forwarded",
  group: "reading",
  isVaried: true,
  unique: (n) => {
    const address = [24, 16, 8, 0].map((shift) => scramble(n) >>> shift & 255).join(".");
    return pick(n, [
      `for=${address}`,
      `for=${address};proto=https;host=example.com`,
      `for=${address};proto=https;by=203.0.113.43, for=198.51.100.17`,
      `for="[2001:db8::${id(n).slice(0, 4)}:${id(n).slice(4)}]:4711";proto=https`,
    ]);
  },
  recorded: linesOf("forwarded"),
  ours: side("ours", (text) => Forwarded.parse(text), hops),
  peers: [side("forwarded-parse", (text) => forwardedParse(text), hops)],
};

export const challengeJob: Job = {
  name: "WWW-Authenticate",
  group: "reading",
  // One challenge in each, since the peer reads no more.
  unique: (n) =>
    pick(n, [
      `Basic realm="site ${id(n)}", charset="UTF-8"`,
      `Bearer realm="api-${id(n)}", error="invalid_token", error_description="The token expired"`,
      `Bearer realm="https://auth.example.com/token",service="example.com",scope="repo:${
        id(n)
      }:pull"`,
      `Digest realm="example.com", qop="auth", algorithm=SHA-256, nonce="${id(n)}${id(~n)}"`,
    ]),
  recorded: linesOf("www-authenticate"),
  ours: side(
    "ours",
    (text) => WWWAuthenticate.parse(text),
    (list) => list?.map(({ scheme, params }) => [scheme, params]),
  ),
  peers: [side("auth-header", (text) => authHeader.parse(text), (v) => [[v.scheme, v.params]])],
};

export const policyJob: Job = {
  name: "Content-Security-Policy",
  group: "reading",
  unique: (n) =>
    pick(n, [
      `script-src 'nonce-${id(n)}${id(~n)}' 'strict-dynamic'; object-src 'none'; base-uri 'none'`,
      `default-src 'self'; script-src 'self' 'nonce-${id(n)}${
        id(~n)
      }' https://cdn.example.com; style-src 'self' 'unsafe-inline'; img-src 'self' data: https:; frame-ancestors 'none'`,
      `frame-ancestors 'self' https://${id(n)}.example.com; upgrade-insecure-requests`,
    ]),
  recorded: linesOf("content-security-policy"),
  ours: side(
    "ours",
    (text) => ContentSecurityPolicy.parse(text),
    (policies) => policies?.map((policy) => Object.entries(policy)),
  ),
  peers: [
    side("content-security-policy-parser", (text) => csp.default(text), (policy) => [[...policy]]),
  ],
};
