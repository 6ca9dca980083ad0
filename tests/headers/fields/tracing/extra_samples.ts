import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

const traceId = "80f198ee56343ba864fe8b2a57d3eff7";
const spanId = "e457b5a2e4d86bd1";

export const EXTRA_TRACING: readonly FieldSamples[] = [
  // B3 Propagation
  samplesOf(
    field.B3,
    [`${traceId}-${spanId}-1-05e3ac9a4f6e3b90`, {
      traceId,
      spanId,
      sampling: "accept",
      parentSpanId: "05e3ac9a4f6e3b90",
    }],
    [`${traceId}-${spanId}-d`, { traceId, spanId, sampling: "debug" }],
    ["0", { sampling: "deny" }],
  ),
  // Cloudflare's manual, and recorded traffic
  samplesOf(field.CFRay, ["230b030023ae2822-SJC", { id: "230b030023ae2822", colo: "SJC" }]),
  samplesOf(field.XRequestId, ["ExNiAxNGK8FDur-nifhA", "ExNiAxNGK8FDur-nifhA"]),
];
