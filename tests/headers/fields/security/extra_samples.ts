import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

export const EXTRA_SECURITY: readonly FieldSamples[] = [
  // The W3C's Feature Policy, of 2019
  samplesOf(
    field.FeaturePolicy,
    ["fullscreen 'none'; geolocation 'none'", { fullscreen: ["'none'"], geolocation: ["'none'"] }],
    ["geolocation 'self' https://example.com", { geolocation: ["'self'", "https://example.com"] }],
  ),
];
