import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

export const EXTRA_AGENTS: readonly FieldSamples[] = [
  // Recorded traffic
  samplesOf(field.XPoweredBy, ["Express", "Express"], [
    "ServiceStack/3.971 Win32NT/.NET",
    "ServiceStack/3.971 Win32NT/.NET",
  ]),
  samplesOf(field.XRequestedWith, ["XMLHttpRequest", "XMLHttpRequest"]),
];
