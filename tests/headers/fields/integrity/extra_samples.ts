import * as field from "../../../../mod.ts";
import { type FieldSamples, hex, samplesOf } from "../../../support/sample.ts";

const AGENT = "https://signature-agent.test";

export const EXTRA_INTEGRITY: readonly FieldSamples[] = [
  // draft-ietf-httpbis-unencoded-digest-05
  samplesOf(field.UnencodedDigest, ["sha-256=:5Bv3NIx05BPnh0jMph6v1RJ5Q7kl9LKMtQxmvc9+Z7Y=:", {
    "sha-256": hex("e41bf7348c74e413e78748cca61eafd5127943b925f4b28cb50c66bdcf7e67b6"),
  }]),
  samplesOf(field.WantUnencodedDigest, ["sha-512=3, sha-256=10, unixsum=0", {
    "sha-512": 3,
    "sha-256": 10,
    unixsum: 0,
  }]),
  // draft-meunier-webbotauth-httpsig-protocol-02
  samplesOf(
    field.SignatureAgent,
    [`sig1="${AGENT}"`, { sig1: { url: AGENT } }],
    [`sig1="${AGENT}/jwks.json";type=jwks_uri`, {
      sig1: { url: `${AGENT}/jwks.json`, type: "jwks_uri" },
    }],
    [`"${AGENT}"`, AGENT],
  ),
  // draft-yasskin-http-origin-signed-responses
  samplesOf(field.SignedHeaders, ['"content-type", "digest"', ["content-type", "digest"]]),
];
