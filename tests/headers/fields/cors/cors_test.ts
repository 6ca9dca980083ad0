import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  AccessControlAllowCredentials,
  AccessControlAllowHeaders,
  AccessControlAllowMethods,
  AccessControlAllowOrigin,
  AccessControlAllowPrivateNetwork,
  AccessControlExposeHeaders,
  AccessControlMaxAge,
  AccessControlRequestHeaders,
  AccessControlRequestMethod,
  AccessControlRequestPrivateNetwork,
  Origin,
  TimingAllowOrigin,
} from "../../../../mod.ts";
import { itReads, itRefuses, itWrites } from "../../../support/tables.ts";

for (const field of [Origin, AccessControlAllowOrigin]) {
  describe(field.name, () => {
    // The Fetch standard compares origins byte for byte, so nothing is repaired.
    itReads(field, [
      ["https://example.com", "https://example.com"],
      ["http://[::1]:8080", "http://[::1]:8080"],
      ["chrome-extension://abcdef", "chrome-extension://abcdef"],
      ["null", "null"],
      ["*", field === Origin ? undefined : "*"],
      ["NULL", undefined],
      ["example.com", undefined],
      ["https://example.com/", undefined],
      ["https://*.example.com", undefined],
      ["https://user@example.com", undefined],
      ["https://example.com:65536", undefined],
      ["https://a.example https://b.example", undefined],
      ["https://a.example, https://a.example", undefined],
      ["*, *", undefined],
      ["", undefined],
    ]);
    itWrites(field, [
      [new URL("https://user:password@example.com:443/a?b#c"), "https://example.com"],
      [new URL("https://bücher.example:8443"), "https://xn--bcher-kva.example:8443"],
    ]);
    itRefuses(field, [
      "https://example.com/",
      "https://bücher.example",
      ["https://a.example"],
      true,
    ]);
  });
}

describe("Timing-Allow-Origin", () => {
  itReads(TimingAllowOrigin, [
    ["https://a.example,*, null", ["https://a.example", "*", "null"]],
    ["a.example, https://b.example", ["https://b.example"], "error"],
    ["", undefined],
  ]);
  itWrites(TimingAllowOrigin, [[[new URL("https://a.example/b"), "*"], "https://a.example, *"]]);
  itRefuses(TimingAllowOrigin, [["https://a.example, *"]]);

  it("appends no duplicate", () => {
    const headers = new Headers({ "timing-allow-origin": "https://a.example" });
    TimingAllowOrigin.append(headers, ["https://a.example", "https://b.example"]);
    assertEquals(headers.get("timing-allow-origin"), "https://a.example, https://b.example");
  });
});

for (
  const field of [
    AccessControlAllowCredentials,
    AccessControlAllowPrivateNetwork,
    AccessControlRequestPrivateNetwork,
  ]
) {
  describe(field.name, () => {
    // Only the bytes `true` count.
    itReads(field, [["true", true], ["True", undefined], ["false", undefined], [
      "true, true",
      undefined,
    ]]);
    itWrites(field, [[true, "true"]]);
    itRefuses(field, ["false", 1]);
  });
}

for (
  const field of [
    AccessControlAllowHeaders,
    AccessControlExposeHeaders,
    AccessControlRequestHeaders,
  ]
) {
  describe(field.name, () => {
    itReads(field, [
      ["Content-Type,x-id ,, *", ["Content-Type", "x-id", "*"]],
      ["", []],
      ['a b, "c, d', ["d"], "error"],
    ]);
    itRefuses(field, [["a, b"], ["a:"], [1]]);

    it("appends no duplicate, in any case", () => {
      const headers = new Headers([field.entry("ETag")]);
      field.append(headers, ["etag", "Link"]);
      assertEquals(headers.get(field.name), "ETag, Link");
    });
  });
}

describe("Access-Control-Allow-Methods", () => {
  itReads(AccessControlAllowMethods, [["GET,patch", ["GET", "patch"]], ["*", ["*"]], ["", []], [
    "GET PUT",
    undefined,
  ]]);

  it("tells methods apart by case", () => {
    const headers = new Headers([AccessControlAllowMethods.entry("patch")]);
    AccessControlAllowMethods.append(headers, ["PATCH", "patch"]);
    assertEquals(AccessControlAllowMethods.get(headers), ["patch", "PATCH"]);
  });
});

describe("Access-Control-Request-Method", () => {
  itReads(AccessControlRequestMethod, [["PUT", "PUT"], ["patch", "patch"], [
    "GET, PUT",
    undefined,
  ]]);
  itRefuses(AccessControlRequestMethod, ["", ["PUT"]]);
});

describe("Access-Control-Max-Age", () => {
  itReads(AccessControlMaxAge, [["0", 0], ["86400", 86400], ["-1", undefined], ["1h", undefined]]);
  itRefuses(AccessControlMaxAge, [-1, -0.5, Infinity]);
});
