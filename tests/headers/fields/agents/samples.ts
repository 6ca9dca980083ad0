import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

export const AGENTS: readonly FieldSamples[] = [
  // RFC 9110 and RFC 9112
  samplesOf(
    field.From,
    ["spider-admin@example.org", { address: "spider-admin@example.org" }],
    ["Mary Smith <mary@example.net>", { address: "mary@example.net", name: "Mary Smith" }],
  ),
  samplesOf(
    field.UserAgent,
    ["CERN-LineMode/2.15 libwww/2.17b3", "CERN-LineMode/2.15 libwww/2.17b3"],
  ),
  samplesOf(field.Server, ["CERN/3.0 libwww/2.17", "CERN/3.0 libwww/2.17"]),
];
