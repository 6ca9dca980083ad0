// The digests are those of RFC 9530, appendices B and D.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { computeDigest, ContentDigest, verifyDigest } from "../../../../mod.ts";
import { itNeverLeaks } from "../../../support/wrong_input.ts";
import { assertFails } from "./signing.ts";

const BODY = '{"hello": "world"}';
const SHA_256 = "sha-256=:X48E9qOokqqrvdts8nOJRJN3OWDUoyWxBf7kbu9DBPE=:";
const SHA_512 =
  "sha-512=:WZDPaVn/7XgHaAy8pmojAkGWoRx2UFChF41A2svX+TaPm+AbwAgBWnrIiYllu7BNNyealdVLvRwEmTHWXvJwew==:";
const MD5 = "md5=:Sd/dVLAcvNLSq16eXua5uQ==:";
const OF_NOTHING = "sha-256=:47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=:";

const sent = (text: string) => new Headers({ "content-digest": text });

describe("computeDigest", () => {
  it("takes text, bytes, a view of some bytes, and a Blob", async () => {
    const bytes = new TextEncoder().encode(BODY);
    const padded = new TextEncoder().encode(`[${BODY}]`);
    const views = [padded.subarray(1, -1), new DataView(padded.buffer, 1, bytes.length)];
    for (const body of [BODY, bytes, bytes.buffer, ...views, new Blob([BODY])]) {
      assertEquals(ContentDigest.format(await computeDigest(body)), SHA_256);
    }
    assertEquals(ContentDigest.format(await computeDigest("")), OF_NOTHING);
  });

  it("gives each algorithm that is asked for", async () => {
    const digests = await computeDigest(BODY, ["sha-512", "SHA-256" as never]);
    assertEquals(ContentDigest.format(digests), `${SHA_512}, ${SHA_256}`);
  });

  it("refuses a weak algorithm, none, and a body that is not yet read", async () => {
    await assertFails(() => computeDigest(BODY, ["md5" as never]), "invalid-value");
    await assertFails(() => computeDigest(BODY, []), "invalid-value");
    await assertFails(() => computeDigest(new Response(BODY).body as never), "invalid-value");
  });

  itNeverLeaks(computeDigest, () => [BODY, ["sha-256"]]);
});

describe("verifyDigest", () => {
  it("checks the members that it trusts, and passes over others", async () => {
    for (const text of [SHA_256, SHA_512, `md5=:AQ==:, ${SHA_512}, other=1, ${SHA_256}`]) {
      await verifyDigest(sent(text), BODY);
      await assertFails(() => verifyDigest(sent(text), `${BODY}\n`), "digest-mismatch");
    }
  });

  for (
    const [text, code] of [
      ["", "missing-digest"],
      [MD5, "missing-digest"],
      [`${SHA_512}, ${OF_NOTHING}`, "digest-mismatch"],
      [`${SHA_256}, sha-512=::`, "digest-mismatch"],
      [`${SHA_256}, sha-512=1`, "malformed-digest"],
      [`${OF_NOTHING}, ${SHA_256}`, "malformed-digest"],
      [`${SHA_256},`, "malformed-digest"],
    ] as const
  ) {
    it(`fails ${text} as ${code}`, async () => {
      await assertFails(() => verifyDigest(sent(text), BODY), code);
    });
  }

  it("does not take Repr-Digest for it", async () => {
    await assertFails(
      () => verifyDigest(new Headers({ "repr-digest": SHA_256 }), BODY),
      "missing-digest",
    );
  });

  itNeverLeaks(verifyDigest, () => [sent(SHA_256), BODY]);
});
