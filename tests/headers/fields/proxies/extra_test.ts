// The expected values follow the manuals of Cloudflare and Spring, and RFC 5952.
import { describe } from "@std/testing/bdd";
import {
  CFConnectingIP,
  CFIPCountry,
  Incremental,
  TrueClientIP,
  XForwardedPort,
  XForwardedPrefix,
  XRealIP,
} from "../../../../mod.ts";
import { itReads, itRefuses } from "../../../support/tables.ts";

for (const field of [CFConnectingIP, TrueClientIP, XRealIP]) {
  describe(field.name, () => {
    itReads(field, [
      ["2001:DB8:0:0::1", "2001:db8::1"],
      ["[2001:db8::1]:443", "2001:db8::1", "warning"],
      ["192.0.2.1:80", "192.0.2.1", "warning"],
      ["192.0.2.1, 192.0.2.1", "192.0.2.1", "warning"],
      ["10.0.0.1, 192.0.2.1", undefined],
      ["unknown", undefined],
      ["example.com", undefined],
      ["010.0.0.1", undefined],
      ["192.0.2.0/24", undefined],
    ]);
  });
}

describe("CF-IPCountry", () =>
  itReads(CFIPCountry, [["de", "DE"], ["DEU", undefined], ["12", undefined], [
    "DE, FR",
    undefined,
  ]]));

describe("X-Forwarded-Port", () => {
  itReads(XForwardedPort, [["65535", 65535], ["443, 80", 443, "error"], ["65536", undefined], [
    ":443",
    undefined,
  ]]);
  itRefuses(XForwardedPort, [65536, -1, 1.5]);
});

describe("X-Forwarded-Prefix", () => {
  itReads(XForwardedPrefix, [["", ""], ["/", "/"], ["/a, /b", "/a", "error"], [
    "/a b",
    "/a%20b",
    "warning",
  ]]);
  describe("gives nothing that could lead to another site", () => {
    const prefixes = [
      "//evil.example",
      "/\\evil.example",
      "https://evil.example",
      "@evil.example",
      ".evil.example",
      "/a?b",
      "/a#b",
    ];
    itReads(XForwardedPrefix, prefixes.map((text) => [text, undefined]));
  });
});

describe("Incremental", () => itReads(Incremental, [["?1;a", true], ["1", undefined]]));
