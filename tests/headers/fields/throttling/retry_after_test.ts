import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { RetryAfter, retryDelay } from "../../../../mod.ts";
import { reader } from "../../../support/messages.ts";
import { itGives, itReads, itRefuses, itWrites } from "../../../support/tables.ts";

const NEW_YEARS_EVE = "Fri, 31 Dec 1999 23:59:59 GMT";

describe("Retry-After", () => {
  const date = new Date("1999-12-31T23:59:59Z");
  itReads(RetryAfter, [
    // RFC 9110 section 10.2.3
    [NEW_YEARS_EVE, date],
    ["120", 120],
    ["0", 0],
    ["2030", 2030],
    ["0.1", 1, "warning"],
    ["120, 120", 120, "warning"],
    [`${NEW_YEARS_EVE}, ${NEW_YEARS_EVE}`, date, "warning"],
    ["-1", undefined],
    ["1e3", undefined],
    ["soon", undefined],
    ["", undefined],
  ]);
  itWrites(RetryAfter, [[0, "0"], ["2030", "2030"], [date, NEW_YEARS_EVE], [
    "1999-12-31T23:59:59Z",
    NEW_YEARS_EVE,
  ], [{ epochSeconds: 946684799 }, NEW_YEARS_EVE]]);
  itRefuses(RetryAfter, [-1, NaN, new Date(NaN)]);
});

describe("retryDelay", () => {
  itGives((text: string, now: string | Date) => retryDelay(reader({ "retry-after": text }), now), [
    ["120", NEW_YEARS_EVE, 120_000],
    ["0", NEW_YEARS_EVE, 0],
    [NEW_YEARS_EVE, new Date("1999-12-31T23:59:57.500Z"), 1500],
    [NEW_YEARS_EVE, "2000-01-01T00:00:00Z", 0],
    ["soon", NEW_YEARS_EVE, undefined],
  ]);

  it("counts from the present", () =>
    assertEquals(retryDelay(reader({ "retry-after": NEW_YEARS_EVE })), 0));
  it("gives nothing without the field", () => assertEquals(retryDelay(new Headers()), undefined));
});
