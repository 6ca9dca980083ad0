import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Baggage, NEL, ReportingEndpoints, ReportTo, Traceparent, Tracestate } from "../../mod.ts";
import { itReads, itRefuses, itWrites } from "../support/tables.ts";

describe("Reporting-Endpoints", () => {
  itReads(ReportingEndpoints, [['a="/r";x, b=c', { a: "/r" }, "error"]]);
  itRefuses(ReportingEndpoints, [{ Main: "/r" }, { a: "/é" }]);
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
  itRefuses(NEL, [{ maxAge: 1 }, { max_age: 0 }, [{ maxAge: 0 }], {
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

describe("Traceparent", () => {
  const ids = { traceId: "4bf92f3577b34da6a3ce929d0e0e4736", parentId: "00f067aa0ba902b7" };
  const both = `${ids.traceId}-${ids.parentId}`;
  itReads(Traceparent, [
    [`cc-${both}-09-what-the-future-holds`, { version: 204, ...ids, flags: 9 }],
    [`cc-${both}-01.more`, undefined],
    [`00-${both}-01-more`, undefined],
    [`ff-${both}-01`, undefined],
    [`00-${both.toUpperCase()}-01`, undefined],
    [`00-${"0".repeat(32)}-${ids.parentId}-01`, undefined],
    [`00-${ids.traceId}-${"0".repeat(16)}-01`, undefined],
  ]);
  itWrites(Traceparent, [[ids, `00-${both}-00`]]);
  itRefuses(Traceparent, [{ ...ids, flags: 256 }, { ...ids, version: 255 }, {
    ...ids,
    version: 1,
    parentId: `${ids.parentId}-01`,
  }]);
});

describe("Tracestate", () => {
  itReads(Tracestate, [
    ['1@a= "b, ,\tc=d', [{ key: "1@a", value: ' "b' }, { key: "c", value: "d" }]],
    ["A=1, b=, c=1=2, d=1", [{ key: "d", value: "1" }], "error"],
    [`a=${"x".repeat(257)}`, undefined],
  ]);
  itRefuses(Tracestate, [{ key: "a", value: "b " }, { key: "a", value: "b,c" }, { key: "a" }]);
});

describe("Baggage", () => {
  const entry = (key: string, value: string) => ({ key, value, params: {} });
  itReads(Baggage, [
    ["serverNode = DF%2028, isProduction = false", [
      entry("serverNode", "DF 28"),
      entry("isProduction", "false"),
    ]],
    ["a=b=c+d,e=", [entry("a", "b=c+d"), entry("e", "")]],
    ["a=%FF%41,b=%EF%BB%BF", [entry("a", "\ufffdA"), entry("b", "\ufeff")]],
    ["a=b c", [entry("a", "b c")], "warning"],
    ["a, b=1", [entry("b", "1")], "error"],
  ]);
  itWrites(Baggage, [[
    { key: "a", value: '100% "é";,\\', params: { P: "x y", q: true } },
    "a=100%25%20%22%C3%A9%22%3B%2C%5C;P=x%20y;q",
  ]]);
  itRefuses(Baggage, [{ key: "a b", value: "" }, { key: "a" }]);
});
