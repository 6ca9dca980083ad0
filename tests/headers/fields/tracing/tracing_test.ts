import { describe } from "@std/testing/bdd";
import { Baggage, Traceparent, Tracestate } from "../../../../mod.ts";
import { itReads, itRefuses, itWrites } from "../../../support/tables.ts";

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
