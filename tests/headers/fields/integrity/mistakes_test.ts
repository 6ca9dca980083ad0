// Slips that people make with digests and signatures. The expected values follow RFC 9421 and 9530.
import { describe } from "@std/testing/bdd";
import {
  AcceptSignature,
  ContentDigest,
  Digest,
  IntegrityPolicy,
  ReprDigest,
  SignatureInput,
  WantContentDigest,
} from "../../../../mod.ts";
import { itReads, itSays, itThrows, itWrites, itWritesLoosely } from "../../../support/tables.ts";

const base64Of = (length: number) => btoa("a".repeat(length));

for (const field of [ContentDigest, ReprDigest]) {
  describe(field.name, () => {
    itSays(field, [
      [`sha-256=:${base64Of(64)}:`, "warning", "not its hex"],
      [`sha-512=:${base64Of(32)}:`, "warning", "the 64 bytes of sha-512"],
      ["md5=::", "warning", "the 16 bytes of md5"],
      [`sha256=:${base64Of(32)}:`, "warning", "write sha-256"],
    ]);
    itWrites(field, [["sha-256=:AQID:", "sha-256=:AQID:"]]);
  });
}

describe("Digest and the preferences", () => {
  itSays(Digest, [
    [`SHA-256=${"ab".repeat(32)}`, "warning", "not its hex"],
    [`SHA256=${base64Of(32)}`, "warning", "write sha-256"],
  ]);
  itWritesLoosely(Digest, [[{ Algorithm: "unixsum", Value: "30637" }, "unixsum=30637"]]);
  itSays(WantContentDigest, [["sha512=3", "warning", "write sha-512"]]);
});

for (const field of [SignatureInput, AcceptSignature]) {
  describe(field.name, () => {
    itSays(field, [
      ['a=("@method" "Content-Type")', "error", '"Content-Type" in lower case'],
      ['a=("@Method")', "error", "in lower case"],
      ['a=("(request-target)")', "error", "a field's name or an @name"],
      ['a=("")', "error", "a field's name or an @name"],
      ['a=("@signature-params")', "error", "always signed"],
      ['a=("b";sf;req "b";req;sf)', "error", '"b" only once'],
      ['a=("priority";sf;bs)', "warning", "keep one"],
      ['a=("priority";key="u";bs)', "warning", "keep one"],
      ['a=("@query-param";name="first name")', "warning", 'write "first%20name"'],
      ['a=("@query-param";name="%c3%a7")', "warning", 'write "%C3%A7"'],
      ['a=("@target-url")', "warning", "write @target-uri"],
      ['a=("@path";sf)', "warning", "only a field"],
      ['a=("date";name="b")', "warning", "only @query-param"],
      ['a=("@status";req)', "warning", "has no status"],
    ]);
    itReads<object>(field, [
      ['a=("b" "b";req "b";key="c" "b";key="d")', {
        a: {
          components: [{ id: "b" }, { id: "b", req: true }, { id: "b", key: "c" }, {
            id: "b",
            key: "d",
          }],
        },
      }],
      ['a=("date" "date"), b=()', { b: { components: [] } }, "error"],
    ]);
    itThrows((components: never) => field.format({ a: { components } }), [
      [['example-dict;key="a"'], "{ id, key }"],
      [["@method @path"], "a field's name"],
      [["Date"], "in lower case"],
      [["date", "@path", { id: "date" }], "only once"],
      [["@signature-params"], "always signed"],
      [["@query-param"], "a name parameter"],
    ]);
  });
}

describe("the times of a signature", () => {
  itSays(SignatureInput, [
    ["a=();created=1618884473000", "warning", "milliseconds"],
    ["a=();created=1618884473;expires=300", "warning", "not a lifetime"],
  ]);
  itWritesLoosely(SignatureInput, [[{ a: { components: [], keyId: "k" } }, 'a=();keyid="k"']]);
});

describe("Integrity-Policy", () => {
  itSays(IntegrityPolicy, [
    ["blocked-destinations=(scripts)", "warning", "write script"],
    ["blocked-destinations=(Style)", "warning", "write style"],
  ]);
});
