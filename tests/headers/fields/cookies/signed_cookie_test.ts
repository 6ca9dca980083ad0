import { assertEquals, assertFalse } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as fc from "fast-check";
import {
  type CookieSecrets,
  getSignedCookie,
  setSignedCookie,
  type SignedCookieOptions,
} from "../../../../mod.ts";
import { reader } from "../../../support/messages.ts";
import { itNeverLeaks } from "../../../support/wrong_input.ts";
import { assertFails, KEY_PARAMS, makeKeys, makeSecret } from "../integrity/signing.ts";
import fixture from "./signed_v1.json" with { type: "json" };

/** Computed with Python's hmac by each library's formula (Hono's of version 4), with the secret "keyboard cat". */
const OTHERS = [
  ["hono", "%C3%A9.1.Lu8QV%2FwA2p9sR1K2OsnbCqXOrtrpg6qu13q92srCXqs%3D", "é.1"],
  ["express", "s%3A%C3%A9.1.Lu8QV%2FwA2p9sR1K2OsnbCqXOrtrpg6qu13q92srCXqs", "é.1"],
  ["remix", "w6kuMQ==.tUi3Q3kITqHsyvFhItkrstsmU0gYvmykzaet07SoA1s", "é.1"],
  ["std", "a%20b.d939c69d6f0598806b2b7e9513f7270194bd6968a09ce23e86dd7b5bf2c3e758", "a%20b"],
] as const;

const SECRET = "a".repeat(32);
const NEWER = "b".repeat(32);
const RUNS = { seed: 6265, numRuns: 100 };

async function wireOf(
  name: string,
  value: string,
  secrets: CookieSecrets = SECRET,
): Promise<string> {
  const headers = new Headers();
  await setSignedCookie(headers, name, value, secrets, { secure: true, path: "/" });
  return headers.get("set-cookie")!.split(";")[0]!.slice(`${name}=`.length);
}

function open(
  cookie: string,
  name: string,
  secrets: CookieSecrets = SECRET,
  options?: SignedCookieOptions,
) {
  return getSignedCookie(reader({ cookie }), name, secrets, options);
}

describe("version 1 of the signed cookie", () => {
  for (const { name, value, wire } of fixture.cookies) {
    it(`opens, and writes, ${name}=${wire}`, async () => {
      assertEquals(await open(`${name}=${wire}`, name, fixture.secret), value);
      assertEquals(await wireOf(name, value, fixture.secret), wire);
    });
  }
});

describe("a signed cookie", () => {
  const anyName = fc.stringMatching(/^[a-zA-Z.]{1,4}$/);
  const anyValue = fc.string({ unit: "grapheme" });

  it("opens under its own name alone", () =>
    fc.assert(
      fc.asyncProperty(anyName, anyName, anyValue, async (name, other, value) => {
        fc.pre(name !== other);
        const wire = await wireOf(name, value);
        const cookie = `${other}=${wire}; ${name}=${wire}`;
        assertEquals([await open(cookie, name), await open(cookie, other)], [value, undefined]);
      }),
      RUNS,
    ));

  it("opens after its secret is rotated, until that is dropped", () =>
    fc.assert(
      fc.asyncProperty(
        anyValue,
        fc.string({ minLength: 33, maxLength: 80 }),
        async (value, old) => {
          const cookie = `a=${await wireOf("a", value, old)}`;
          assertEquals([await open(cookie, "a", [NEWER, old]), await open(cookie, "a", [NEWER])], [
            value,
            undefined,
          ]);
          assertEquals(await wireOf("a", value, [NEWER, old]), await wireOf("a", value, NEWER));
        },
      ),
      RUNS,
    ));

  it("is not hidden by forged ones of its name", () =>
    fc.assert(
      fc.asyncProperty(anyValue, fc.array(anyValue), fc.nat(), async (value, forgeries, place) => {
        const forged = await Promise.all(forgeries.map((one) => wireOf("a", one, NEWER)));
        const wires = ["junk", ...forged].toSpliced(
          place % (forged.length + 2),
          0,
          await wireOf("a", value),
        );
        assertEquals(await open(wires.map((wire) => `a=${wire}`).join("; "), "a"), value);
      }),
      RUNS,
    ));

  it("does not open with any one character changed", async () => {
    const wire = [...await wireOf("a", "b.c")];
    // The last digit has two spare bits, so the next one in the alphabet would decode alike.
    for (const [at, character] of wire.entries()) {
      const changed = wire.with(at, String.fromCharCode(character.charCodeAt(0) + 1));
      assertEquals(await open(`a=${changed.join("")}`, "a"), undefined);
    }
  });

  it("is looked for among 256 that are well-formed, and no more", async () => {
    const [forged, good] = [`a=${await wireOf("a", "b", NEWER)}; `, `a=${await wireOf("a", "b")}`];
    assertEquals(await open("a=junk; ".repeat(1000) + forged.repeat(255) + good, "a"), "b");
    assertEquals(await open(forged.repeat(256) + good, "a"), undefined);
  });

  it("takes a CryptoKey for the text that it was made of", async () => {
    const bytes = new TextEncoder().encode(SECRET);
    const key = await crypto.subtle.importKey("raw", bytes, KEY_PARAMS["hmac-sha256"], false, [
      "sign",
      "verify",
    ]);
    assertEquals(await wireOf("a", "b", key), await wireOf("a", "b"));
    assertEquals(await open(`a=${await wireOf("a", "b")}`, "a", [await makeSecret(), key]), "b");
  });

  it("refuses a secret that is short, missing or of another kind, and does not quote it", async () => {
    const { privateKey } = await makeKeys(KEY_PARAMS.ed25519);
    const { message } = await assertFails(
      () => wireOf("a", "b", ["s3cret".padEnd(31), SECRET]),
      "invalid-key",
    );
    assertFalse(message.includes("s3cret"));
    await wireOf("a", "b", ["é".repeat(16), "short"]);
    for (const secrets of ["", [], [undefined as never], privateKey]) {
      await assertFails(() => wireOf("a", "b", secrets), "invalid-key");
      await assertFails(() => open("", "a", secrets), "invalid-key");
    }
  });

  it("is held to the rules of any cookie", async () => {
    const headers = new Headers();
    await assertFails(() => setSignedCookie(headers, "__Host-a", "b", SECRET), "dropped-cookie");
    await assertFails(
      () => setSignedCookie(headers, "a", "b".repeat(4050), SECRET),
      "dropped-cookie",
    );
    await assertFails(() => setSignedCookie(headers, "a", "\ud83d", SECRET), "invalid-value");
    assertEquals([...headers], []);
  });

  itNeverLeaks(setSignedCookie, () => [new Headers(), "a", "b", [SECRET], { path: "/" }]);
  itNeverLeaks(
    getSignedCookie,
    () => [new Headers({ cookie: `a=${OTHERS[0][1]}` }), "a", [SECRET], { accept: ["hono"] }],
  );
});

describe("another library's signed cookie", () => {
  const secrets = [SECRET, "keyboard cat"];

  for (const [format, wire, value] of OTHERS) {
    it(`opens as ${format}, and only where that is accepted`, async () => {
      const others = OTHERS.map(([name]) => name).filter((name) => name !== format);
      assertEquals(await open(`a=${wire}`, "a", secrets, { accept: [format] }), value);
      assertEquals(await open(`a=${wire}`, "a", secrets, { accept: others }), undefined);
      assertEquals(await open(`a=${wire}`, "a", secrets), undefined);
      assertEquals(await open(`a=${wire}`, "a", SECRET, { accept: format }), undefined);
    });
  }

  it("comes after one of our own", async () => {
    const cookie = `a=${OTHERS[0][1]}; a=${await wireOf("a", "b")}`;
    assertEquals(await open(cookie, "a", secrets, { accept: "hono" }), "b");
  });

  it("cannot be made of one of our own", async () => {
    const mac = (await wireOf("a", "b")).slice("v1.b.".length).replaceAll("-", "+").replaceAll(
      "_",
      "/",
    );
    for (const name of ["a", "v1.a", "c"]) {
      for (const value of ["b", "v1.b", "v1.a=b", "%FEv1.a=b", "%C3%BEv1.a=b"]) {
        assertEquals(
          await open(`${name}=${value}.${mac}=`, name, SECRET, { accept: "hono" }),
          undefined,
        );
      }
    }
  });

  it("must be of a format that is known", async () => {
    await assertFails(
      () => open("", "a", SECRET, { accept: "constructor" as never }),
      "invalid-value",
    );
  });
});
