import { describe } from "@std/testing/bdd";
import {
  CrossOriginEmbedderPolicy,
  CrossOriginOpenerPolicy,
  CrossOriginResourcePolicy,
  PermissionsPolicy,
  SecFetchDest,
  SecFetchSite,
  SecFetchUser,
  SecPurpose,
} from "../../../../mod.ts";
import { itReads, itRefuses, itWrites } from "../../../support/tables.ts";

describe("the embedder and opener policies", () => {
  // The table in HTML's section on the embedder policy's headers
  itReads(CrossOriginEmbedderPolicy, [
    ["unknown-value", { policy: "unknown-value" }, "warning"],
    ["require-corp, unknown-value", undefined],
    ["require-corp, require-corp", undefined],
  ]);
  itReads(CrossOriginOpenerPolicy, [
    ["same-origin; report-to=main", { policy: "same-origin", reportTo: "main" }, "warning"],
    ["same-origin; report-to=1", { policy: "same-origin" }, "error"],
    ['"same-origin"', undefined],
    ["same-origin;", undefined],
  ]);
  itWrites(CrossOriginOpenerPolicy, [[
    "same-origin; report-to=main",
    'same-origin;report-to="main"',
  ]]);
  itRefuses(CrossOriginOpenerPolicy, [{ policy: "same origin" }, { reportTo: "main" }]);
});

describe("Cross-Origin-Resource-Policy", () => {
  itReads(CrossOriginResourcePolicy, [["Same-Origin", "same-origin", "warning"], [
    "same-origin, same-site",
    undefined,
  ], ["none", undefined]]);
});

describe("fetch metadata", () => {
  itReads(SecFetchDest, [["speculationrules", "speculationrules"], ['"image"', undefined]]);
  itReads(SecFetchSite, [["same-origin, cross-site", undefined]]);
  itReads(SecFetchUser, [["true", undefined]]);
  itReads(SecPurpose, [["prefetch;anonymous-client-ip", [{
    purpose: "prefetch",
    anonymousClientIp: true,
  }]]]);
});

describe("Permissions-Policy", () => {
  itReads(PermissionsPolicy, [
    ['a=self, b="https://*.example.com", c=(*)', {
      a: { allow: ["self"] },
      b: { allow: ["https://*.example.com"] },
      c: { allow: ["*"] },
    }],
    ['a=(self https://example.com "self" "*")', { a: { allow: ["self"] } }, "error"],
    ["a=none", { a: { allow: [] } }, "error"],
    // The syntax of Feature-Policy
    ["camera 'none'; geolocation 'self'", undefined],
    ["a=('self')", undefined],
  ]);
  itWrites(PermissionsPolicy, [
    [{ a: ["*"], b: [], c: undefined }, "a=*, b=()"],
    [
      { a: { allow: ["self", "https://example.com"], reportTo: "main" } },
      'a=(self "https://example.com");report-to=main',
    ],
  ]);
  itRefuses(PermissionsPolicy, [{ a: "self" }, { a: { allow: "*" } }, { a: false }, {
    syncXhr: [],
  }]);
});
