import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

export const EXTRA_HINTS: readonly FieldSamples[] = [
  // Made from the grammars of the WICG's three specs of client hints
  samplesOf(field.SecCHViewportHeight, ["1000", 1000]),
  samplesOf(field.SecCHPrefersReducedTransparency, ["reduce", "reduce"], [
    "no-preference",
    "no-preference",
  ]),
  samplesOf(field.SecCHUAFormFactors, ['"EInk", "Tablet"', ["EInk", "Tablet"]]),
  samplesOf(field.SecCHUAWoW64, ["?1", true], ["?0", false]),
];
