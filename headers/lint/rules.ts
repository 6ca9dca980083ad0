// Faults that no field shows on its own.

import { toArray } from "../../encoding/base/data.ts";
import { linesOf } from "../core/lines.ts";
import { CacheControl } from "../fields/caching/cache_control.ts";
import { TransferEncoding } from "../fields/connection/connection.ts";
import { ContentType } from "../fields/content/content_type.ts";
import { ContentLength } from "../fields/content/representation.ts";
import { whyBrowsersDrop } from "../fields/cookies/cookie_helpers.ts";
import { SetCookie } from "../fields/cookies/set_cookie.ts";
import {
  AccessControlAllowCredentials,
  AccessControlAllowHeaders,
  AccessControlAllowMethods,
  AccessControlExposeHeaders,
} from "../fields/cors/access_control.ts";
import { AccessControlAllowOrigin } from "../fields/cors/origin.ts";
import {
  ContentSecurityPolicy,
  ContentSecurityPolicyReportOnly,
} from "../fields/security/content_security_policy.ts";
import { StrictTransportSecurity } from "../fields/security/transport.ts";
import type { Problem } from "../../encoding/base/problem.ts";
import type { Message } from "./message.ts";

/** A message, with a place for its problems. */
export interface Reporting extends Message {
  readonly isRequest: boolean;
  report(field: string, severity: Problem["severity"], code: string, advice: string): void;
}

function cacheConflicts({ headers, isRequest, report }: Reporting): void {
  const cache = isRequest ? undefined : CacheControl.get(headers);
  if (!cache) return;
  // A lifetime of 0 beside `no-store` or `no-cache` says the same thing twice, which is harmless.
  const lifetime = cache.maxAge
    ? "max-age"
    : cache.sMaxage
    ? "s-maxage"
    : cache.immutable && "immutable";
  const conflicts = [
    [cache.noStore && "no-store", lifetime ?? (cache.public && "public")],
    [cache.noCache === true && !cache.noStore && "no-cache", lifetime],
    [cache.private === true && "private", cache.public ? "public" : cache.sMaxage && "s-maxage"],
  ];
  for (const [winner, loser] of conflicts) {
    if (winner && loser) {
      report(
        CacheControl.name,
        "warning",
        "cache-conflict",
        `${winner} overrides ${loser}; remove one of them`,
      );
    }
  }
}

function framing({ headers, report }: Reporting): void {
  if (
    linesOf(headers, ContentLength.name).length && linesOf(headers, TransferEncoding.name).length
  ) {
    report(
      ContentLength.name,
      "error",
      "length-with-transfer-encoding",
      "must not be sent with Transfer-Encoding; remove it",
    );
  }
}

function corsWildcards({ headers, report }: Reporting): void {
  if (!AccessControlAllowCredentials.get(headers)) return;
  for (
    const field of [
      AccessControlAllowOrigin,
      AccessControlAllowHeaders,
      AccessControlAllowMethods,
      AccessControlExposeHeaders,
    ]
  ) {
    if (toArray(field.get(headers)).includes("*")) {
      const severity = field === AccessControlAllowOrigin ? "error" : "warning";
      report(
        field.name,
        severity,
        "cors-wildcard-with-credentials",
        "* does not work with credentials; name what is allowed",
      );
    }
  }
}

function droppedCookies({ headers, report }: Reporting): void {
  SetCookie.get(headers)?.forEach((cookie, index) => {
    const advice = whyBrowsersDrop(cookie);
    // By position, since the name of a garbled cookie may be its value.
    if (advice) {
      report(
        SetCookie.name,
        "error",
        "dropped-cookie",
        `browsers drop cookie ${index + 1}: ${advice}`,
      );
    }
  });
}

const YEAR = 31_536_000;

/** The conditions are those of https://hstspreload.org/. */
function hstsPreload({ headers, report }: Reporting): void {
  const policy = StrictTransportSecurity.get(headers);
  if (policy?.preload && (policy.maxAge < YEAR || !policy.includeSubDomains)) {
    report(
      StrictTransportSecurity.name,
      "warning",
      "hsts-preload",
      `preload needs includeSubDomains and a max-age of ${YEAR} or more`,
    );
  }
}

const TAKES_SOURCES = /-src(?:-elem|-attr)?$|^(?:base-uri|form-action|frame-ancestors)$/;
const CSP_KEYWORD =
  /^(?:self|none|(?:wasm-)?unsafe-(?:inline|eval|hashes)|strict-dynamic|report-sample|inline-speculation-rules|(nonce|sha256|sha384|sha512)-[\w+/=-]+)$/i;

function unquotedCspKeywords({ headers, report }: Reporting): void {
  for (const field of [ContentSecurityPolicy, ContentSecurityPolicyReportOnly]) {
    for (
      const [directive, sources] of (field.get(headers) ?? []).flatMap(
        Object.entries<readonly string[] | undefined>,
      )
    ) {
      for (const source of TAKES_SOURCES.test(directive) && sources || []) {
        const match = CSP_KEYWORD.exec(source);
        if (!match) continue;
        const keyword = match[1] ? `${match[1]}-...` : source;
        report(
          field.name,
          "error",
          "csp-unquoted-keyword",
          `${directive} takes ${keyword} for a host; write '${keyword}'`,
        );
      }
    }
  }
}

const REQUIRED_BY_STATUS: Readonly<Record<number, string>> = {
  101: "Upgrade",
  206: "Content-Range",
  301: "Location",
  302: "Location",
  303: "Location",
  307: "Location",
  308: "Location",
  401: "WWW-Authenticate",
  405: "Allow",
  407: "Proxy-Authenticate",
  426: "Upgrade",
};

function requiredByStatus({ headers, status = 0, report }: Reporting): void {
  const name = REQUIRED_BY_STATUS[status];
  // Each part of such a body has its own Content-Range.
  if (status === 206 && ContentType.get(headers)?.type === "multipart/byteranges") return;
  if (name && !linesOf(headers, name).length) {
    report(name, "error", "missing-for-status", `is required in a ${status} response; add it`);
  }
}

/** Every rule, in the order in which its problems are listed. */
export const RULES: readonly ((message: Reporting) => void)[] = [
  requiredByStatus,
  framing,
  cacheConflicts,
  corsWildcards,
  droppedCookies,
  hstsPreload,
  unquotedCspKeywords,
];
