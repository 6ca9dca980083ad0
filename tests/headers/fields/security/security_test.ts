import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  ContentSecurityPolicy,
  ContentSecurityPolicyReportOnly,
  ExpectCT,
  StrictTransportSecurity,
  UpgradeInsecureRequests,
  XContentTypeOptions,
  XFrameOptions,
  XPermittedCrossDomainPolicies,
  XXSSProtection,
} from "../../../../mod.ts";
import { itReads, itRefuses, itWrites } from "../../../support/tables.ts";

for (const field of [ContentSecurityPolicy, ContentSecurityPolicyReportOnly]) {
  describe(field.name, () => {
    itReads(field, [
      // CSP section 2.2.1 splits on any ASCII whitespace, though no field can hold a line break.
      ["img-src\ta\r\n b;\n sandbox", [{ "img-src": ["a", "b"], sandbox: [] }], "error"],
      ["img-Src a; img_src b; font-src a\x7f", [{ "img-src": ["a"] }], "error"],
      // CSP level 3, "parse a serialized CSP"
      ["default-src 'self';; IMG-SRC\ta.example  data: ;", [{
        "default-src": ["'self'"],
        "img-src": ["a.example", "data:"],
      }]],
      ["script-src 'nonce-AbC+/=', sandbox", [{ "script-src": ["'nonce-AbC+/='"] }, {
        sandbox: [],
      }]],
      ['a "b, c d"', [{ a: ['"b'] }, { c: ['d"'] }]],
      ["img-src a; Img-Src b", [{ "img-src": ["a"] }], "error"],
      ["img-src bücher.example; sandbox", [{ sandbox: [] }], "error"],
      ["default-src: 'self'", undefined],
      [";", undefined],
    ]);
    itWrites(field, [
      [
        { "default-src": "'none'", sandbox: true, "img-src": false, "base-uri": undefined },
        "default-src 'none'; sandbox",
      ],
      [[{ "img-src": ["a", "b"] }, "sandbox"], "img-src a b, sandbox"],
    ]);
    itRefuses(field, [
      { "img-src": ["a; script-src *"] },
      { "img-src": ["a,b"] },
      { "img-src": ["a *"] },
      { "img-src": [""] },
      { defaultSource: ["'self'"] },
      1,
    ]);

    it("appends a policy of its own", () => {
      const headers = new Headers([field.entry({ "img-src": "a" })]);
      field.append(headers, { "img-src": "b" });
      assertEquals(headers.get(field.name), "img-src a, img-src b");
    });
  });
}

describe("Strict-Transport-Security", () => {
  itReads(StrictTransportSecurity, [
    // RFC 6797 section 6.2
    ["max-age=15768000 ; includeSubDomains", { maxAge: 15768000, includeSubDomains: true }],
    ['max-age="31536000"', { maxAge: 31536000 }],
    ["max-age=0", { maxAge: 0 }],
    ['PRELOAD;; Max-Age=1; a="b, c";', { maxAge: 1, preload: true, extensions: { a: "b, c" } }],
    // Section 8.1: only the first line counts.
    ["max-age=1, max-age=2; preload", { maxAge: 1 }, "error"],
    ["max-age=1, max-age=1", { maxAge: 1 }, "warning"],
    ["preload, max-age=1", undefined],
    // Section 6.1: a field that does not conform is ignored whole.
    ["max-age=1; max-age=1", undefined],
    ["max-age=1; includeSubDomains; includesubdomains", undefined],
    ["max-age=1; includeSubDomains preload", undefined],
    ["max-age=1; includeSubDomains=true", undefined],
    ["max-age=-1", undefined],
    ["includeSubDomains", undefined],
  ]);
  itWrites(StrictTransportSecurity, [[
    { maxAge: 0, includeSubDomains: true, preload: false },
    "max-age=0; includeSubDomains",
  ]]);
  itRefuses(StrictTransportSecurity, [{ preload: true }, { maxAge: -0.5 }, {
    maxAge: 1,
    subdomains: true,
  }, { maxAge: 1, extensions: { Preload: true } }]);
});

describe("Expect-CT", () => {
  const reportUri = "https://foo.example/report";
  itReads(ExpectCT, [
    // RFC 9163 section 2.1
    ["max-age=86400, enforce", { maxAge: 86400, enforce: true }],
    [`max-age=0,report-uri="${reportUri}"`, { maxAge: 0, reportUri }],
    ["max-age=1, max-age=2", undefined],
    ["max-age=1, enforce; a", undefined],
    ["enforce", undefined],
  ]);
  itWrites(ExpectCT, [[
    { maxAge: 0, reportUri: `${reportUri}/é` },
    `max-age=0, report-uri="${reportUri}/%C3%A9"`,
  ]]);
  itRefuses(ExpectCT, [{ enforce: true }]);
});

describe("Upgrade-Insecure-Requests", () =>
  itReads(UpgradeInsecureRequests, [["1", true], ["0", undefined]]));

describe("X-Content-Type-Options", () => {
  // The Fetch standard's "determine nosniff"
  itReads(XContentTypeOptions, [
    ["NoSniff", "nosniff"],
    ["nosniff, a", "nosniff", "error"],
    ["a, nosniff", undefined],
    [",nosniff", undefined],
    ['"nosniff"', undefined],
  ]);
});

describe("X-Frame-Options", () => {
  // The HTML standard's tables of single and multiple values
  itReads(XFrameOptions, [
    ["deny", "DENY"],
    ["SameOrigin", "SAMEORIGIN"],
    ["SAMEORIGIN, sameorigin", "SAMEORIGIN", "warning"],
    ["SAMEORIGIN, DENY", "DENY", "error"],
    ["SAMEORIGIN,", "DENY", "error"],
    ["SAMEORIGIN, INVALID", "DENY", "error"],
    ["ALLOWALL, INVALID", "DENY", "error"],
    ["ALLOWALL", undefined],
    ["INVALID, OTHER", undefined],
    ["ALLOW-FROM https://example.com/", undefined],
  ]);
  itRefuses(XFrameOptions, ["ALLOW-FROM https://example.com/", "SAMEORIGIN, DENY", true]);
});

describe("X-XSS-Protection", () => {
  const report = "https://example.com/r?a=b";
  itReads(XXSSProtection, [
    ["0", { enabled: false }],
    [`1;mode=block; report=${report}`, { enabled: true, mode: "block", report }],
    ["1; mode=block, 1; mode=block", { enabled: true, mode: "block" }, "warning"],
    ["2", undefined],
    ["mode=block", undefined],
  ]);
  itWrites(XXSSProtection, [
    [{ enabled: false }, "0"],
    [{ enabled: true, report }, `1; report=${report}`],
    [{ enabled: true, report: "/a;mode=block" }, '1; report="/a;mode=block"'],
  ]);
  itRefuses(XXSSProtection, [{ mode: "block" }, { enabled: 1 }]);
});

describe("X-Permitted-Cross-Domain-Policies", () => {
  itReads(XPermittedCrossDomainPolicies, [["None", "none"], ["master-only", "master-only"], [
    "some",
    undefined,
  ]]);
});
