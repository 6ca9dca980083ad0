import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

export const EXTRA_PUSH: readonly FieldSamples[] = [
  // RFC 8030
  samplesOf(field.TTL, ["15", 15], ["0", 0]),
  samplesOf(field.Urgency, ["very-low", "very-low"], ["high", "high"]),
  samplesOf(field.Topic, ["upd", "upd"]),
];
