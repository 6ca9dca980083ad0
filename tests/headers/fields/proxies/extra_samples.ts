import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

export const EXTRA_PROXIES: readonly FieldSamples[] = [
  // Cloudflare's and Spring's manuals
  samplesOf(field.CFConnectingIP, ["2a06:98c0:3600::103", "2a06:98c0:3600::103"]),
  samplesOf(field.TrueClientIP, ["203.0.113.1", "203.0.113.1"]),
  samplesOf(field.XRealIP, ["203.0.113.1", "203.0.113.1"]),
  samplesOf(field.CFIPCountry, ["XX", "XX"], ["T1", "T1"]),
  samplesOf(field.XForwardedPort, ["443", 443]),
  samplesOf(field.XForwardedPrefix, ["/api/app1", "/api/app1"]),
  // draft-ietf-httpbis-incremental
  samplesOf(field.Incremental, ["?1", true], ["?0", false]),
];
