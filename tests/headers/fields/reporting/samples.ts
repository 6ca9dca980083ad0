import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

export const REPORTING: readonly FieldSamples[] = [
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
];
