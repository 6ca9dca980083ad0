// Slips that people make with traces. The expected values follow the W3C's Trace Context, Baggage and Server Timing.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  Baggage,
  ServerTiming,
  type TraceEntry,
  Traceparent,
  Tracestate,
} from "../../../../mod.ts";
import {
  itGives,
  itReads,
  itSays,
  itThrows,
  itWrites,
  itWritesLoosely,
} from "../../../support/tables.ts";

const members = (count: number) => Array.from({ length: count }, (_, at) => `k${at}=v`).join(", ");

describe("Traceparent", () => {
  const traceId = "4bf92f3577b34da6a3ce929d0e0e4736";
  const parentId = "00f067aa0ba902b7";
  const next = "b9c7c989f97918e1";

  describe("is updated to the version that is known", () => {
    itGives((text: string) => {
      const headers = new Headers({ traceparent: text });
      Traceparent.update(headers, (old) => old && { ...old, parentId: next });
      return headers.get("traceparent");
    }, [
      [`00-${traceId}-${parentId}-01`, `00-${traceId}-${next}-01`],
      [`01-${traceId}-${parentId}-01`, `00-${traceId}-${next}-01`],
      [`cc-${traceId}-${parentId}-00-more`, `00-${traceId}-${next}-00`],
    ]);
  });

  itSays(Traceparent, [
    [`ff-${traceId}-${parentId}-01`, "error", "00 for version"],
    [`00-${traceId.toUpperCase()}-${parentId}-01`, "error", "for traceId"],
    [`00-${traceId}-${"0".repeat(16)}-01`, "error", "not all zero, for parentId"],
    [`00-${traceId}-${parentId}-1`, "error", "2 of them for flags"],
    [`00-${traceId}-${parentId}-01-a`, "error", "nothing after flags"],
    [`00-${traceId}-${parentId}-01, 00`, "error", "on one line only"],
  ]);
  itWritesLoosely(Traceparent, [
    [{ traceID: traceId, parent_id: parentId, Flags: 1 }, `00-${traceId}-${parentId}-01`],
  ]);
  itThrows(Traceparent.format, [[{ traceId, spanId: parentId }, "parentId has 16"]]);
});

describe("Tracestate", () => {
  itSays(Tracestate, [
    ["a=1, b=2, a=3", "warning", '"a" is repeated'],
    [members(33), "warning", "has 33 members"],
    ["Acme=1", "error", "whose key is"],
    ["acme=a=b", "error", "whose value is"],
  ]);
  itGives(Tracestate.check, [["", []], [" , ,", []], [`${members(32)},,`, []]]);
  itWritesLoosely(Tracestate, [[{ Key: "a", VALUE: "1" }, "a=1"]]);

  it("is deleted by empty text, as by an empty list", () => {
    for (const empty of ["", ",", []]) {
      const headers = new Headers({ tracestate: "a=1" });
      Tracestate.set(headers, empty);
      assertEquals(headers.get("tracestate"), null);
    }
  });

  describe("is added to at its start", () => {
    itGives((old: string, added: TraceEntry | string) => {
      const headers = new Headers({ tracestate: old });
      Tracestate.append(headers, added);
      return headers.get("tracestate");
    }, [
      ["acme=1", { key: "acme", value: "2" }, "acme=2"],
      ["congo=t61rcWkgMzE", "rojo=00f067aa0ba902b7", "rojo=00f067aa0ba902b7, congo=t61rcWkgMzE"],
      ["a=1,b=2,c=3,b=4", "b=5", "b=5, a=1, c=3"],
      ["A, a=1", "b=2, c=3", "b=2, c=3, a=1"],
      [members(32), "new=1", `new=1, ${members(31)}`],
    ]);
  });
});

describe("Baggage", () => {
  itSays(Baggage, [
    ["discount=100%", "warning", "%25 for a percent sign"],
    ["a=%4", "warning", "%25"],
    ["a=b;p=%zz", "warning", "%25"],
    [members(181), "warning", "keep at most 180"],
  ]);
  itGives(Baggage.check, [["k=v;p;p=1", []], ["k=1,k=2", []], [members(180), []]]);
  itWrites(Baggage, [["discount=100%", "discount=100%25"], ["k=v;p=1;p=2", "k=v;p=1;p=2"]]);
  itWritesLoosely(Baggage, [[{ KEY: "a", Value: "b", Params: { c: true } }, "a=b;c"]]);
});

describe("Server-Timing", () => {
  const name = "db";
  itReads(ServerTiming, [
    ["db;dur=slow;dur=5", [{ name }], "error"],
    ["db;dur;dur=5", [{ name }], "error"],
    ["db;desc;desc=a", [{ name }], "error"],
    ["db;dur=12.5ms", [{ name, duration: 12.5 }], "warning"],
    ['db;dur="7 ms"', [{ name, duration: 7 }], "warning"],
    ["db;dur=1.5s", [{ name, duration: 1.5 }], "error"],
    ["db;dur=53 junk;desc=a", [{ name, duration: 53, description: "a" }], "error"],
  ]);
  itSays(ServerTiming, [["db;dur=1.5s", "error", "in milliseconds and without a unit"]]);
  itWrites(ServerTiming, [["db;dur=12.5ms", "db;dur=12.5"]]);
  itWritesLoosely(ServerTiming, [[{ Name: name, DURATION: 1 }, "db;dur=1"]]);
});
