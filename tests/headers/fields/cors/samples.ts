import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

export const CORS: readonly FieldSamples[] = [
  // Fetch, Private Network Access and Resource Timing
  samplesOf(
    field.Origin,
    ["https://foo.invalid", "https://foo.invalid"],
    ["null", "null"],
  ),
  samplesOf(
    field.AccessControlAllowOrigin,
    ["https://rabbit.invalid", "https://rabbit.invalid"],
    ["*", "*"],
  ),
  samplesOf(field.AccessControlAllowCredentials, ["true", true]),
  samplesOf(
    field.AccessControlAllowHeaders,
    ["Content-Type, Authorization", ["Content-Type", "Authorization"]],
  ),
  samplesOf(field.AccessControlAllowMethods, ["PUT, DELETE", ["PUT", "DELETE"]]),
  samplesOf(
    field.AccessControlExposeHeaders,
    ["Content-Security-Policy", ["Content-Security-Policy"]],
  ),
  samplesOf(field.AccessControlMaxAge, ["86400", 86400]),
  samplesOf(
    field.AccessControlRequestHeaders,
    ["content-type,x-token", ["content-type", "x-token"]],
  ),
  samplesOf(field.AccessControlRequestMethod, ["PUT", "PUT"]),
  samplesOf(field.AccessControlAllowPrivateNetwork, ["true", true]),
  samplesOf(field.AccessControlRequestPrivateNetwork, ["true", true]),
  samplesOf(
    field.TimingAllowOrigin,
    ["https://a.example, *", ["https://a.example", "*"]],
  ),
];
