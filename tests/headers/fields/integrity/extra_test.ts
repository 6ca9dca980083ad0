// The expected values follow the drafts of Unencoded-Digest, Web Bot Auth and signed exchanges.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  SignatureAgent,
  SignedHeaders,
  UnencodedDigest,
  WantUnencodedDigest,
} from "../../../../mod.ts";
import { assertRefused, itReads, itRefuses, itThrows, itWrites } from "../../../support/tables.ts";

describe("Want-Unencoded-Digest", () => {
  itReads(WantUnencodedDigest, [["sha-256=11, sha-512=1", { "sha-512": 1 }, "error"]]);
});

describe("Unencoded-Digest", () =>
  itRefuses(UnencodedDigest, [{ "sha-256": "5Bv3" }, "sha-256=5Bv3"]));

describe("Signature-Agent", () => {
  const url = "https://bot.example/";
  itReads(SignatureAgent, [
    [`a="${url}", b="/keys"`, { a: { url } }, "error"],
    ['a="http://bot.example"', { a: { url: "http://bot.example" } }, "warning"],
    [url, undefined],
    ['"bot.example"', undefined],
    [`"${url}", "${url}"`, undefined],
  ]);
  itWrites(SignatureAgent, [[url, `"${url}"`], [new URL(url), `"${url}"`], [{
    a: new URL(url),
    b: { url, type: "cimd" },
    c: undefined,
  }, `a="${url}", b="${url}";type=cimd`]]);
  itThrows(SignatureAgent.format, [[{ a: "bot.example" }, '(in "bot.example")'], [
    { Sig: url },
    "Sig",
  ]]);

  it("appends a labelled URL to others, and in place of one without a label", () => {
    const headers = new Headers([SignatureAgent.entry(url)]);
    SignatureAgent.append(headers, { a: url });
    SignatureAgent.append(headers, { b: url });
    assertRefused(
      () => SignatureAgent.append(headers, url),
      "Signature-Agent: append takes a URL by its label",
    );
    assertEquals(SignatureAgent.get(headers), { a: { url }, b: { url } });
  });
});

describe("Signed-Headers", () => {
  itReads(SignedHeaders, [['"Digest", date', ["digest", "date"], "warning"], ['":status", "date"', [
    "date",
  ], "error"]]);
  itWrites(SignedHeaders, [["Content-Type, Digest", '"content-type", "digest"']]);
});
