// Where each field belongs, and which are out of use.

import type { Message } from "./message.ts";

const REQUEST_ONLY =
  /^(?:Accept(?:-Charset|-Language)?|Access-Control-Request-.*|Alt-Used|(?:Proxy-)?Authorization|Available-Dictionary|CDN-Loop|Client-Cert(?:-Chain)?|Cookie|Device-Memory|Dictionary-ID|DNT|Downlink|Early-Data|ECT|Expect|Forwarded|From|Host|If-(?:(?:None-)?Match|Range|(?:M|Unm)odified-Since)|Last-Event-ID|Max-Forwards|Origin|Prefer|Range|Referer|RTT|Save-Data|Sec-(?:CH-.*|Fetch-.*|GPC|Purpose|WebSocket-Key)|TE|Upgrade-Insecure-Requests|User-Agent|X-Forwarded-(?:For|Host|Proto))$/;

const RESPONSE_ONLY =
  /^(?:Accept-(?:CH|Patch|Post|Query|Ranges)|Access-Control-(?:Allow|Expose|Max)-.*|Age|Alt-Svc|(?:Proxy-)?Authentication-Info|Cache-(?:Group-Invalidation|Groups|Status)|CDN-Cache-Control|Clear-Site-Data|(?:Content-Security|Integrity|Permissions|Referrer|Cross-Origin-\w+)-Policy(?:-Report-Only)?|Critical-CH|Deprecation|Expect-CT|Expires|Location|NEL|No-Vary-Search|Origin-Agent-Cluster|Preference-Applied|Proxy-(?:Authenticate|Status)|RateLimit(?:-Policy)?|Refresh|Report-To|Reporting-Endpoints|Retry-After|Sec-WebSocket-Accept|Server(?:-Timing)?|Service-Worker-Allowed|Set-Cookie|SourceMap|Strict-Transport-Security|Sunset|Timing-Allow-Origin|Tk|Use-As-Dictionary|Vary|WWW-Authenticate|X-(?:Content-Type-Options|DNS-Prefetch-Control|Frame-Options|Permitted-Cross-Domain-Policies|Robots-Tag|XSS-Protection))$/;

/** For each deprecated field, what took its place, if anything did. */
const SUCCESSORS: Readonly<Record<string, string>> = {
  "Accept-Charset": "",
  "Content-Base": "Content-Location",
  "Content-MD5": "Content-Digest",
  "Device-Memory": "Sec-CH-Device-Memory",
  "Digest": "Repr-Digest",
  "DNT": "Sec-GPC",
  "Expect-CT": "",
  "Pragma": "Cache-Control",
  "Report-To": "Reporting-Endpoints",
  "Tk": "",
  "Want-Digest": "Want-Repr-Digest",
  "Warning": "",
  "X-XSS-Protection": "Content-Security-Policy",
};

/** Reports a field, given by its canonical name, that is deprecated or goes the wrong way. */
export function lintUsage(message: Message, name: string): void {
  const { status, isRequest, report } = message;
  if (isRequest ? RESPONSE_ONLY.test(name) : status !== undefined && REQUEST_ONLY.test(name)) {
    report(
      name,
      "warning",
      "wrong-direction",
      `means nothing in a ${isRequest ? "request" : "response"}; remove it`,
    );
  }
  const successor = SUCCESSORS[name];
  if (successor !== undefined && !isStillOfUse(message, name)) {
    report(
      name,
      "warning",
      "deprecated",
      `is deprecated; ${successor ? `use ${successor}` : "remove it"}`,
    );
  }
}

function isStillOfUse({ headers, status }: Message, name: string): boolean {
  // 0 turns off a harmful filter in old browsers, and NEL knows no other way to name an endpoint.
  if (name === "X-XSS-Protection") return headers.get(name) === "0";
  if (name === "Report-To") return !!headers.get("NEL");
  // Browsers send these beside their successors, which nobody can mend.
  return status === undefined && (name === "Pragma" || name === "Device-Memory") &&
    !!headers.get(SUCCESSORS[name]!);
}
