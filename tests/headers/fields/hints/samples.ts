import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

export const HINTS: readonly FieldSamples[] = [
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
];
