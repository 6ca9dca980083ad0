import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { NEL, ReportingEndpoints, ReportTo } from "../../../../mod.ts";
import { itReads, itRefuses, itWrites } from "../../../support/tables.ts";

describe("Reporting-Endpoints", () => {
  itReads(ReportingEndpoints, [['a="/r";x, b=c', { a: "/r" }, "error"]]);
  itRefuses(ReportingEndpoints, [{ Main: "/r" }, { a: 1 }]);
});

describe("NEL", () => {
  itReads(NEL, [
    ['{"success_fraction":0,"report_to":"cf-nel","max_age":604800}', {
      successFraction: 0,
      reportTo: "cf-nel",
      maxAge: 604800,
    }],
    ['{"max_age":0,"__proto__":[null]}', { maxAge: 0, extensions: { ["__proto__"]: [null] } }],
    ['{"max_age":0}, {"max_age":1,"report_to":"a"}', { maxAge: 0 }, "error"],
    ['{"max_age":0,"success_fraction":2}', { maxAge: 0 }, "error"],
    // Each of these ends the spec's steps for processing the field.
    ['{"max_age":1}', undefined],
    ['{"max_age":"1","report_to":"a"}', undefined],
    ['{"max_age":1,"report_to":"a","failure_fraction":2}', undefined],
    ['{}, {"max_age":1,"report_to":"a"}', undefined],
    ["{max_age:0}", undefined],
  ]);
  itWrites(NEL, [[{ reportTo: "é", maxAge: 1 }, '{"report_to":"\\u00e9","max_age":1}']]);
  itRefuses(NEL, [{ maxAge: 1 }, { max_agee: 0 }, [{ maxAge: 0 }], {
    maxAge: 0,
    extensions: { a: NaN },
  }, { maxAge: 0, extensions: { a: new Date(0) } }]);

  it("gives no value for deep nesting", () => {
    assertEquals(
      NEL.parse(`{"max_age":0,"a":${"[".repeat(50_000)}${"]".repeat(50_000)}}`),
      undefined,
    );
  });
});

describe("Report-To", () => {
  const group = { maxAge: 1, endpoints: [{ url: "/r" }] };
  const text = '{"max_age":1,"endpoints":[{"url":"/r"}]}';
  itReads(ReportTo, [
    [`${text}, ${text}`, [group, group]],
    [`{"max_age":1}, ${text}`, [group], "error"],
    ['{"max_age":1,"endpoints":[{},{"url":"\\/r"}]}', [group], "error"],
    [`${text},`, undefined],
  ]);
  itWrites(ReportTo, [[[group, text], `${text}, ${text}`]]);
  itRefuses(ReportTo, [[`${text}, ${text}`], { maxAge: 1, endpoints: ["/r"] }]);
});
