import * as field from "../../../../mod.ts";
import { type FieldSamples, hex, samplesOf } from "../../../support/sample.ts";

export const INTEGRITY: readonly FieldSamples[] = [
  // RFC 9530, RFC 3230 and RFC 1864
  samplesOf(
    field.ContentDigest,
    ["sha-256=:RK/0qy18MlBSVnWgjwz6lZEWjP/lF5HF9bvEF8FabDg=:", {
      "sha-256": hex("44aff4ab2d7c3250525675a08f0cfa9591168cffe51791c5f5bbc417c15a6c38"),
    }],
  ),
  samplesOf(
    field.ReprDigest,
    ["sha-256=:d435Qo+nKZ+gLcUHn7GQtQ72hiBVAgqoLsZnZPiTGPk=:", {
      "sha-256": hex("778df9428fa7299fa02dc5079fb190b50ef6862055020aa82ec66764f89318f9"),
    }],
  ),
  samplesOf(field.WantContentDigest, ["sha-256=1", { "sha-256": 1 }]),
  samplesOf(
    field.WantReprDigest,
    ["sha-512=3, sha-256=10, unixsum=0", { "sha-512": 3, "sha-256": 10, unixsum: 0 }],
  ),
  samplesOf(
    field.Digest,
    ["SHA=thvDyvhfIqlvFe+A9MYgxAfm1q5=,unixsum=30637", [{
      algorithm: "sha",
      value: "thvDyvhfIqlvFe+A9MYgxAfm1q5=",
    }, { algorithm: "unixsum", value: "30637" }]],
  ),
  samplesOf(
    field.WantDigest,
    ["MD5;q=0.3, sha;q=1", [{ value: "md5", q: 0.3, params: {} }, {
      value: "sha",
      q: 1,
      params: {},
    }]],
  ),
  samplesOf(
    field.ContentMD5,
    ["Q2hlY2sgSW50ZWdyaXR5IQ==", hex("436865636b20496e7465677269747921")],
  ),
  // RFC 9421, shortened
  samplesOf(
    field.SignatureInput,
    ['reqres=("@status" "@authority";req);created=1618884479;keyid="test-key-ecc-p256"', {
      reqres: {
        components: [{ id: "@status" }, { id: "@authority", req: true }],
        created: 1618884479,
        keyid: "test-key-ecc-p256",
      },
    }],
  ),
  samplesOf(
    field.Signature,
    ["sig1=:P0wLUszWQjoi:", { sig1: hex("3f4c0b52ccd6423a22") }],
  ),
  samplesOf(
    field.AcceptSignature,
    ['sig1=("@method");keyid="test-key-rsa-pss";created;tag="app-123"', {
      sig1: {
        components: [{ id: "@method" }],
        keyid: "test-key-rsa-pss",
        created: true,
        tag: "app-123",
      },
    }],
  ),
  // The specs of the W3C's Web Application Security group
  samplesOf(
    field.IntegrityPolicy,
    ["blocked-destinations=(script), endpoints=(integrity-endpoint)", {
      blockedDestinations: ["script"],
      endpoints: ["integrity-endpoint"],
    }],
  ),
  samplesOf(
    field.IntegrityPolicyReportOnly,
    ["blocked-destinations=(script style), sources=(inline)", {
      blockedDestinations: ["script", "style"],
      sources: ["inline"],
    }],
  ),
];
