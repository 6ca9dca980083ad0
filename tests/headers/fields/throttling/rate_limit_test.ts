import { describe } from "@std/testing/bdd";
import { RateLimit, RateLimitPolicy } from "../../../../mod.ts";
import { itReads, itRefuses, itWrites } from "../../../support/tables.ts";

describe("RateLimit and RateLimit-Policy", () => {
  itReads(RateLimitPolicy, [
    ['"peruser";q=65535;qu="content-bytes";w=10', [{
      name: "peruser",
      quota: 65535,
      unit: "content-bytes",
      window: 10,
    }]],
    ['"a";q=0;w=0', undefined],
    ['"a";w=1, "b";q=1', [{ name: "b", quota: 1 }], "error"],
    // The forms of earlier drafts
    ["100;w=60", undefined],
  ]);
  itReads(RateLimit, [
    ['"a";r=0;acme-burst=5', [{
      name: "a",
      remaining: 0,
      extensions: { "acme-burst": { type: "integer", value: 5 } },
    }]],
    ['"a";r=-1', undefined],
    ["limit=100, remaining=50, reset=5", undefined],
  ]);
  itWrites(RateLimit, [[{
    name: "default",
    remaining: 999,
    partitionKey: new TextEncoder().encode("trial121323"),
  }, '"default";r=999;pk=:dHJpYWwxMjEzMjM=:']]);
  itRefuses(RateLimit, [{ name: "a" }, { name: "a", remaining: 1, reset: 0.5 }]);
});
