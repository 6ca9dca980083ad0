import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

export const TRACING: readonly FieldSamples[] = [
  // Reporting, Network Error Logging and Server Timing
  samplesOf(
    field.ServerTiming,
    ["miss, db;dur=53", [{ name: "miss" }, { name: "db", duration: 53 }]],
    ['cache;desc="Cache Read";dur=23.2', [{
      name: "cache",
      description: "Cache Read",
      duration: 23.2,
    }]],
  ),
  // Trace Context and Baggage
  samplesOf(
    field.Traceparent,
    ["00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01", {
      version: 0,
      traceId: "4bf92f3577b34da6a3ce929d0e0e4736",
      parentId: "00f067aa0ba902b7",
      flags: 1,
    }],
  ),
  samplesOf(
    field.Tracestate,
    ["rojo=00f067aa0ba902b7,congo=t61rcWkgMzE", [{ key: "rojo", value: "00f067aa0ba902b7" }, {
      key: "congo",
      value: "t61rcWkgMzE",
    }]],
  ),
  samplesOf(
    field.Baggage,
    ["userId=Am%C3%A9lie,serverNode=DF%2028", [{ key: "userId", value: "Amélie", params: {} }, {
      key: "serverNode",
      value: "DF 28",
      params: {},
    }]],
    ["key1=value1;property1;propertyKey=propertyValue", [{
      key: "key1",
      value: "value1",
      params: { property1: true, propertyKey: "propertyValue" },
    }]],
  ),
];
