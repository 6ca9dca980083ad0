import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

export const EXTRA_PRIVACY: readonly FieldSamples[] = [
  // Storage Access Headers, and Login Status
  samplesOf(field.SecFetchStorageAccess, ["inactive", "inactive"], ["none", "none"]),
  samplesOf(
    field.ActivateStorageAccess,
    ['retry; allowed-origin="https://foo.bar"', {
      action: "retry",
      allowedOrigin: "https://foo.bar",
    }],
    ["retry; allowed-origin=*", { action: "retry", allowedOrigin: "*" }],
    ["load", { action: "load" }],
  ),
  samplesOf(field.SetLogin, ["logged-in", "logged-in"], ["logged-out", "logged-out"]),
  // Made from the grammar of the Private State Token API, and MDN's examples of it
  samplesOf(field.SecPrivateStateToken, ["AAEC/w==", "AAEC/w=="], ['"AAEC/w=="', "AAEC/w=="]),
  samplesOf(
    field.SecPrivateStateTokenCryptoVersion,
    ["PrivateStateTokenV1VOPRF", "PrivateStateTokenV1VOPRF"],
    ['"PrivateStateTokenV1VOPRF"', "PrivateStateTokenV1VOPRF"],
  ),
  samplesOf(field.SecPrivateStateTokenLifetime, ["86400", 86400]),
  samplesOf(field.SecRedemptionRecord, [
    '"https://redeemer.example";redemption-record="eyJwdWJsaWNfbWV0"',
    [{ issuer: "https://redeemer.example", record: "eyJwdWJsaWNfbWV0" }],
  ]),
];
