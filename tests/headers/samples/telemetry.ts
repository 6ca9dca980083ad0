// Client hints, reports and traces.
import * as field from "../../../mod.ts";
import { type FieldSamples, samplesOf } from "./sample.ts";

export const TELEMETRY: readonly FieldSamples[] = [
  // RFC 8942 and draft-davidben-http-client-hint-reliability-03
  samplesOf(
    field.AcceptCH,
    ["Sec-CH-Example, Sec-CH-Example-2", ["Sec-CH-Example", "Sec-CH-Example-2"]],
    ["", []],
  ),
  samplesOf(field.CriticalCH, ["Sec-CH-Example", ["Sec-CH-Example"]]),
  // User-Agent Client Hints
  samplesOf(
    field.SecCHUA,
    ['"Examplary Browser"; v="73", ";Not?A.Brand"; v="27"', [{
      brand: "Examplary Browser",
      version: "73",
    }, { brand: ";Not?A.Brand", version: "27" }]],
  ),
  samplesOf(
    field.SecCHUAFullVersionList,
    ['"Chromium"; v="92.0.4515.131"', [{ brand: "Chromium", version: "92.0.4515.131" }]],
  ),
  samplesOf(field.SecCHUAArch, ['"x86"', "x86"]),
  samplesOf(field.SecCHUABitness, ['"64"', "64"]),
  samplesOf(field.SecCHUAMobile, ["?0", false]),
  samplesOf(field.SecCHUAModel, ['"Pixel 2 XL"', "Pixel 2 XL"], ['""', ""]),
  samplesOf(field.SecCHUAPlatform, ['"Windows"', "Windows"]),
  samplesOf(field.SecCHUAPlatformVersion, ['"14.0.0"', "14.0.0"]),
  // The hints on the device, the user's preferences and the network
  samplesOf(field.DeviceMemory, ["0.5", 0.5]),
  samplesOf(field.SecCHDeviceMemory, ["8", 8]),
  samplesOf(field.SecCHDPR, ["2.0", 2]),
  samplesOf(field.SecCHViewportWidth, ["1280", 1280]),
  samplesOf(field.SecCHWidth, ["600", 600]),
  samplesOf(field.SecCHPrefersColorScheme, ['"dark"', "dark"], ["light", "light"]),
  samplesOf(field.SecCHPrefersReducedMotion, ['"no-preference"', "no-preference"]),
  samplesOf(field.Downlink, ["1.7", 1.7]),
  samplesOf(field.ECT, ["slow-2g", "slow-2g"], ["4g", "4g"]),
  samplesOf(field.RTT, ["125", 125]),
  samplesOf(field.SaveData, ["on", true]),
  // Reporting, Network Error Logging and Server Timing
  samplesOf(
    field.ReportingEndpoints,
    ['endpoint-1="https://example.com/reports"', { "endpoint-1": "https://example.com/reports" }],
  ),
  samplesOf(
    field.ReportTo,
    [
      '{"group": "endpoint-1", "max_age": 10886400, "endpoints": [{"url": "https://example.com/reports", "priority": 1}]}',
      [{
        group: "endpoint-1",
        maxAge: 10886400,
        endpoints: [{ url: "https://example.com/reports", priority: 1 }],
      }],
    ],
  ),
  samplesOf(
    field.NEL,
    ['{"report_to": "network-errors", "max_age": 2592000, "include_subdomains": true}', {
      reportTo: "network-errors",
      maxAge: 2592000,
      includeSubdomains: true,
    }],
    ['{"max_age": 0}', { maxAge: 0 }],
  ),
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
