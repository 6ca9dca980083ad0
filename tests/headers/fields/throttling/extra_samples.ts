import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

export const EXTRA_THROTTLING: readonly FieldSamples[] = [
  // draft-ietf-httpapi-ratelimit-headers-03 and -06
  samplesOf(field.RateLimitLimit, ["100", 100], ["10, 10;w=1;burst=1000, 1000;w=3600", 10]),
  samplesOf(field.RateLimitRemaining, ["50", 50]),
  samplesOf(field.RateLimitReset, ["50", 50]),
  // Recorded traffic, and the forms that the draft lists as in use
  samplesOf(field.XRateLimitLimit, ["20000", 20000]),
  samplesOf(field.XRateLimitRemaining, ["19999", 19999]),
  samplesOf(
    field.XRateLimitReset,
    ["56", 56],
    ["1634694637", 1634694637],
    ["Sun, 06 Nov 1994 08:49:37 GMT", new Date("1994-11-06T08:49:37Z")],
    ["2021-10-20T01:50:37Z", new Date(1634694637000)],
  ),
];
