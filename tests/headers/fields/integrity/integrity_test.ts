import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  AcceptSignature,
  ContentDigest,
  ContentMD5,
  Digest,
  IntegrityPolicy,
  ReprDigest,
  SignatureInput,
  WantContentDigest,
  WantReprDigest,
} from "../../../../mod.ts";
import { itReads, itRefuses, itWrites } from "../../../support/tables.ts";

describe("the digests of RFC 9530", () => {
  itReads(ContentDigest, [
    ["a=:AQ==:, a=:Ag==:", { a: Uint8Array.of(2) }, "warning"],
    ['a=:AQ==:, b="AQ=="', { a: Uint8Array.of(1) }, "error"],
    ["SHA-256=:AQ==:", undefined],
  ]);
  itRefuses(ReprDigest, [{ "SHA-256": Uint8Array.of(1) }, { "sha-256": "AQ==" }, Uint8Array.of()]);
  itReads(WantContentDigest, [["a=11, b=0, c=0.5", { b: 0 }, "error"], ["sha-256", undefined]]);
  itRefuses(WantReprDigest, [{ a: 11 }, { a: -1 }, ["sha-256"]]);
});

describe("the older digests", () => {
  itReads(Digest, [[
    "md5, ADLER32=03da0195",
    [{ algorithm: "adler32", value: "03da0195" }],
    "error",
  ]]);
  itRefuses(Digest, [{ algorithm: "md5" }, { algorithm: "md5", value: "a, sha=b" }]);
  itReads(ContentMD5, [[
    "Q2hlY2sgSW50ZWdyaXR5IQ",
    new TextEncoder().encode("Check Integrity!"),
    "warning",
  ], ["d41d8cd98f00b204e9800998ecf8427e", undefined]]);
  itRefuses(ContentMD5, [new Uint8Array(20), new DataView(new ArrayBuffer(16))]);
});

describe("Signature-Input and Accept-Signature", () => {
  itReads(SignatureInput, [
    ["a=();created=1618884473", { a: { components: [], created: 1618884473 } }],
    ['a=("@query-param";name="Pet" "example-dict";sf;key="b")', {
      a: {
        components: [{ id: "@query-param", name: "Pet" }, {
          id: "example-dict",
          sf: true,
          key: "b",
        }],
      },
    }],
    // With a part left out, a member would describe another signature.
    ['a=("@method" date), b=()', { b: { components: [] } }, "error"],
    ['a=();expires="1"', undefined],
    ['a="@method"', undefined],
  ]);
  itWrites(SignatureInput, [[{
    a: { components: ["@method", { id: "date", req: true }], keyid: "k" },
  }, 'a=("@method" "date";req);keyid="k"']]);
  itRefuses(SignatureInput, [{ a: { keyid: "k" } }, {
    a: { components: [], created: new Date(0) },
  }]);
  itReads(AcceptSignature, [["a=();created=1", undefined]]);

  it("keeps the order of parameters, on which a signature depends", () => {
    const text = 'a=("date");keyid="k";created=1;alg="ed25519"';
    assertEquals(SignatureInput.format(SignatureInput.parse(text)!), text);
  });
});

describe("Integrity-Policy", () => {
  itReads(IntegrityPolicy, [
    ['blocked-destinations=(script "style")', { blockedDestinations: ["script"] }, "error"],
    ["blocked-destinations=script", undefined],
  ]);
  itRefuses(IntegrityPolicy, [{ blockedDestinations: "script" }, { endpoints: ["a b"] }]);
});
