import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  Allow,
  Deprecation,
  IdempotencyKey,
  LastEventID,
  Prefer,
  PreferenceApplied,
} from "../../../../mod.ts";
import { asBytes } from "../../../support/messages.ts";
import { itReads, itRefuses, itWrites } from "../../../support/tables.ts";

describe("Deprecation", () => {
  const date = new Date("2023-06-30T23:59:59Z");
  itReads(Deprecation, [
    ["Fri, 30 Jun 2023 23:59:59 GMT", date, "warning"],
    ["2023-06-30T23:59:59.500Z", date, "warning"],
    ["@1688169599.5", undefined],
    ["true", undefined],
  ]);
  itWrites(Deprecation, [[date, "@1688169599"], ["Fri, 30 Jun 2023 23:59:59 GMT", "@1688169599"]]);
  itRefuses(Deprecation, [true, 1688169599]);
});

describe("Idempotency-Key", () => {
  itReads(IdempotencyKey, [['"a, b"', "a, b"], ["8e03978e-40d5", "8e03978e-40d5", "warning"], [
    '"a", "b"',
    undefined,
  ], ["a, b", undefined]]);
  itWrites(IdempotencyKey, [["42", '"42"'], ['"42"', '"42"']]);
  itRefuses(IdempotencyKey, [42, "é"]);
});

describe("Last-Event-ID", () => {
  itReads(LastEventID, [[asBytes("…"), "…"], ['a, "b', 'a, "b']]);
});

const params = {};

for (const field of [Prefer, PreferenceApplied]) {
  describe(field.name, () => {
    const bare = [{ name: "foo", params: { bar: true as const } }];
    // RFC 7240 section 3: Preference-Applied has no parameters.
    const withParameters = field === Prefer ? "valid" : "warning";
    itReads(field, [
      // RFC 7240 sections 2 and 2.1
      ["foo; bar", bare, withParameters],
      ['foo; bar=""', bare, withParameters],
      ['foo=""; bar', bare, withParameters],
      ["respond-async, wait=100", [{ name: "respond-async", params }, {
        name: "wait",
        value: "100",
        params,
      }]],
      ["Lenient", [{ name: "lenient", params }]],
      ['return=minimal; foo="some parameter"', [{
        name: "return",
        value: "minimal",
        params: { foo: "some parameter" },
      }], withParameters],
      ['A = "B; c, d"', [{ name: "a", value: "B; c, d", params }]],
      ["=1, a", [{ name: "a", params }], "error"],
      ["", undefined],
    ]);
    itWrites(field, [
      [{ name: "wait", value: 0 }, "wait=0"],
      [{ name: "a", value: "b, c", params: { d: true, e: false } }, 'a="b, c"; d'],
    ]);
    itRefuses(field, [{ name: "a=b" }, { name: "a", value: "\n" }, { value: "a" }]);
  });
}

describe("Allow", () => {
  // RFC 9110 section 10.2.1: an empty field allows no method.
  itReads(Allow, [["GET, HEAD, PUT", ["GET", "HEAD", "PUT"]], ["get", ["get"]], ["", []]]);

  it("writes the empty list, and appends no duplicate", () => {
    const headers = new Headers();
    Allow.set(headers, []);
    assertEquals(headers.get("allow"), "");
    Allow.append(headers, "GET");
    Allow.append(headers, ["GET", "PUT"]);
    assertEquals(headers.get("allow"), "GET, PUT");
  });
});
