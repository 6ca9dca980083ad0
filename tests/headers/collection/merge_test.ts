import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { mergeHeaders } from "../../../mod.ts";
import { itThrows } from "../../support/tables.ts";

const record = (headers: Headers) => Object.fromEntries(headers);

describe("mergeHeaders", () => {
  it("lets the later win, adds up cookies and unites Vary", () => {
    const first = new Headers([["set-cookie", "a=1"], ["set-cookie", "b=2"], ["vary", "Accept"], [
      "age",
      "1",
    ]]);
    const second = new Response(null, { headers: { vary: "accept, Origin", age: "2" } });
    const merged = mergeHeaders(first, undefined, second, [["Set-Cookie", "c=3"]], {
      "X-A": "a",
      headers: "h",
    });
    assertEquals(merged.getSetCookie(), ["a=1", "b=2", "c=3"]);
    merged.delete("set-cookie");
    assertEquals(record(merged), { age: "2", headers: "h", vary: "Accept, Origin", "x-a": "a" });
    assertEquals(first.get("age"), "1");
  });

  it("takes a Map with names in any case", () => {
    assertEquals(record(mergeHeaders(new Map([["X-A", "1"]]))), { "x-a": "1" });
  });

  itThrows(mergeHeaders, [
    [{ "x-a": "\x01" }, "x-a: "],
    [{ "x a": "1" }, "must be a token"],
    [{ "x-a": undefined }, "x-a: "],
  ]);
});
