// Slips that people make with limits. The expected values follow RFC 9110 and the RateLimit draft.
import { describe } from "@std/testing/bdd";
import { RateLimit, RateLimitPolicy, RetryAfter, retryDelay } from "../../../../mod.ts";
import { itReads, itRefuses, itSays, itWrites } from "../../../support/tables.ts";
import { itNeverLeaks } from "../../../support/wrong_input.ts";

describe("Retry-After", () => {
  itWrites(RetryAfter, [[29.2, "30"], [1.5, "2"], [0.001, "1"], ["29.2", "30"]]);
  itRefuses(RetryAfter, [-0.5, Infinity]);
  itSays(RetryAfter, [
    ["45s", "error", "has a unit; write the number of seconds alone: 45"],
    ["2m", "error", "seconds alone: 120"],
    ["1500ms", "error", "seconds alone: 2"],
    ["30 seconds", "error", "has a unit"],
    ["-1", "error", "or a whole number of seconds"],
    ["soon", "error", "or a whole number of seconds"],
    ["1700000000", "warning", "looks like an epoch time"],
  ]);
  itNeverLeaks(retryDelay, () => [
    new Headers({ "retry-after": "Fri, 31 Dec 1999 23:59:59 GMT" }),
    new Date(0),
  ]);
});

describe("a malformed member of RateLimit-Policy or RateLimit", () => {
  itReads(RateLimitPolicy, [
    ['"up";q=65535;qu=content-bytes;w=10', undefined],
    ['"a";q=5;w=0', undefined],
    ['"a";q=5;w=1.5, "b";q=1', [{ name: "b", quota: 1 }], "error"],
    ['"a";q=5;pk="user"', undefined],
  ]);
  itReads(RateLimit, [
    ['"a";r=5;t=-1', undefined],
    ['"a";r=5;t="30", "b";r=1', [{ name: "b", remaining: 1 }], "error"],
    ['"a";r=5;pk=user', undefined],
  ]);
  itSays(RateLimitPolicy, [
    ["100;w=60", "error", "as in the early drafts"],
    ['"up";q=1;qu=content-bytes', "error", "a quoted string for qu"],
  ]);
});
