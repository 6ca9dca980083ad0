import { assertEquals, assertFalse, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  ContentSecurityPolicy,
  type CspPolicyInit,
  lint,
  makeNonce,
  type SecurityHeadersOptions,
  setSecurityHeaders,
  XFrameOptions,
} from "../../../../mod.ts";
import { immutableHeaders } from "../../../support/messages.ts";
import { assertRefused, itGives, itThrows } from "../../../support/tables.ts";
import { itNeverLeaks } from "../../../support/wrong_input.ts";

const POLICY =
  "default-src 'self'; base-uri 'self'; form-action 'self'; frame-ancestors 'self'; object-src 'none'";

/** These are promised for every release. */
const DEFAULTS = {
  "content-security-policy": `${POLICY}; upgrade-insecure-requests`,
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "strict-origin-when-cross-origin",
  "strict-transport-security": "max-age=31536000",
  "x-content-type-options": "nosniff",
  "x-frame-options": "SAMEORIGIN",
};

const nonce = "cjRuZDBtcjRuZDBtcjRuZA==";
const NONCE = `'nonce-${nonce}'`;

function secured(options?: SecurityHeadersOptions, fields: Record<string, string> = {}): Headers {
  const headers = new Headers(fields);
  setSecurityHeaders(headers, options);
  return headers;
}

function directive(headers: Headers, name: string): string | undefined {
  return ContentSecurityPolicy.require(headers)[0]![name]?.join(" ");
}

describe("setSecurityHeaders", () => {
  it("writes the defaults, in which lint finds no fault", () => {
    assertEquals(Object.fromEntries(secured()), DEFAULTS);
    assertEquals(lint(secured({ nonce })), []);
  });

  it("keeps each field that is there, readable or not", () => {
    for (const name of Object.keys(DEFAULTS)) {
      for (const own of ["own", ""]) {
        assertEquals(Object.fromEntries(secured({}, { [name]: own })), {
          ...DEFAULTS,
          [name]: own,
        });
      }
    }
  });

  it("leaves out what needs HTTPS", () => {
    const headers = secured({ https: false });
    assertFalse(headers.has("strict-transport-security"));
    assertEquals(headers.get("content-security-policy"), POLICY);
  });

  it("skips fields, names and keys", () => {
    const skip = [XFrameOptions, "content-security-policy", "crossOriginOpenerPolicy"];
    assertEquals([...secured({ skip }).keys()].sort(), [
      "cross-origin-resource-policy",
      "referrer-policy",
      "strict-transport-security",
      "x-content-type-options",
    ]);
  });

  it("writes no empty policy", () => {
    const csp = Object.fromEntries(POLICY.split("; ").map((one) => [one.split(" ")[0], false]));
    assertFalse(secured({ https: false, csp }).has("content-security-policy"));
  });

  itGives((csp: CspPolicyInit, name: string) => directive(secured({ csp }), name), [
    [{ "img-src": ["'self'", "data:"] }, "img-src", "'self' data:"],
    [{ "img-src": "*" }, "default-src", "'self'"],
    [{ frameAncestors: "https://a.example" }, "frame-ancestors", "https://a.example"],
    [{ formAction: false }, "form-action", undefined],
    [{ formAction: undefined }, "form-action", "'self'"],
    [{ reportTo: "self" }, "report-to", "self"],
    [{ "future-directive": true }, "future-directive", ""],
  ]);

  itGives((csp: CspPolicyInit, name: string) => directive(secured({ csp, nonce }), name), [
    [{}, "script-src", `'self' ${NONCE}`],
    [{}, "style-src", `'self' ${NONCE}`],
    [{}, "default-src", "'self'"],
    [{ scriptSrc: ["'strict-dynamic'"] }, "script-src", `'strict-dynamic' ${NONCE}`],
    [{ scriptSrc: [NONCE] }, "script-src", NONCE],
    [{ scriptSrcElem: ["https:"] }, "script-src-elem", `https: ${NONCE}`],
    [{ defaultSrc: ["'self'", "cdn.example"] }, "script-src", `'self' cdn.example ${NONCE}`],
    [{ defaultSrc: "'none'" }, "script-src", NONCE],
    [{ scriptSrc: "'none'" }, "script-src", "'none'"],
    [{ scriptSrc: [] }, "script-src", ""],
    [{ styleSrc: false }, "style-src", undefined],
    // By CSP, beside a nonce, 'unsafe-inline' allows nothing.
    [{ styleSrc: ["'unsafe-inline'"] }, "style-src", "'unsafe-inline'"],
    [{ scriptSrc: ["'unsafe-inline'"] }, "script-src", `'unsafe-inline' ${NONCE}`],
  ]);

  itGives((own: string, csp: CspPolicyInit) => {
    return directive(secured({ csp }, { "x-frame-options": own }), "frame-ancestors");
  }, [
    ["DENY", {}, "'none'"],
    ["deny", { frameAncestors: "https://a.example" }, "'none'"],
    ["SAMEORIGIN, DENY", {}, "'none'"],
    ["DENY", { frameAncestors: false }, undefined],
    ["SAMEORIGIN", {}, "'self'"],
  ]);

  itThrows((options) => {
    const headers = new Headers();
    try {
      setSecurityHeaders(headers, options);
    } finally {
      assertEquals([...headers], []);
    }
  }, [
    [{ nonce: "" }, "nonce must be base64"],
    [{ nonce: true }, "call makeNonce()"],
    [{ https: "false" }, "https must be true or false"],
    [{ nounce: nonce }, "write nonce"],
    [{ contentSecurityPolicy: {} }, "write csp"],
    [{ skip: ["X-Frame-Option"] }, "write X-Frame-Options"],
    [{ skip: ["hsts"] }, "the fields are Strict-Transport-Security"],
    [{ csp: false }, "give skip"],
    [{ csp: "img-src *" }, "expected an object for csp"],
    [{ csp: { "scripts-src": "*" } }, "write script-src"],
    [{ csp: { imgSrc: "a", "img-src": "b" } }, "two spellings"],
    [{ csp: { imgSrc: ["a; script-src *"] } }, "each word of img-src"],
    [{ csp: { imgSrc: null } }, "each word of img-src"],
    [{ csp: { scriptSrc: ["self"] } }, "write 'self'"],
    [{ csp: { styleSrc: ["sha256-YWJj"] } }, "write 'sha256-...'"],
  ]);

  it("lets no nonce become syntax, and quotes none", () => {
    const { message } = assertRefused(() => secured({ nonce: "hunter2' 'unsafe-inline" }));
    assertFalse(message.includes("hunter2"));
  });

  it("says so where the headers cannot change", () => {
    assertRefused(() => setSecurityHeaders(immutableHeaders()), "immutable");
  });

  itNeverLeaks(setSecurityHeaders, () => [
    new Headers(),
    {
      nonce,
      https: false,
      csp: { imgSrc: ["*"] },
      skip: ["Referrer-Policy", { name: "X-Frame-Options" }],
    },
  ]);
});

describe("makeNonce", () => {
  it("gives 16 bytes in base64, of which every one varies", () => {
    const nonces = Array.from({ length: 50 }, makeNonce);
    for (const one of nonces) assertMatch(one, /^[A-Za-z\d+/]{22}==$/);
    assertEquals(new Set(nonces).size, nonces.length);
    for (let at = 0; at < 16; at++) {
      assertFalse(new Set(nonces.map((one) => atob(one)[at])).size < 10);
    }
  });
});
