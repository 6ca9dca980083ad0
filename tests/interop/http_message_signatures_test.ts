// Signatures pass, in both directions, between this library and the npm package http-message-signatures.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { createSigner, createVerifier, httpbis } from "http-message-signatures";
import { Buffer } from "node:buffer";
import {
  constants,
  createPrivateKey,
  createPublicKey,
  createVerify,
  type KeyObject,
} from "node:crypto";
import { signMessage, verifyMessage } from "../../mod.ts";
import { assertFails, KEY_PARAMS, makeKeys } from "../headers/fields/integrity/signing.ts";

const REQUEST = {
  method: "POST",
  url: "https://example.com:8443/a%20b?c=d+e&f=%C3%A9",
  headers: { "content-type": "application/json", "priority": "u=1,   i" },
};

const SIMPLE = [
  "@method",
  "@target-uri",
  "@authority",
  "@scheme",
  "@request-target",
  "@path",
  "@query",
  "content-type",
];
const OURS = [...SIMPLE, { id: "@query-param", name: "c" }, { id: "priority", sf: true }, {
  id: "priority",
  key: "u",
}];
const THEIRS = [...SIMPLE, '@query-param;name="c"', "priority;sf", 'priority;key="u"'];

async function toNodeKey(key: CryptoKey): Promise<KeyObject | Buffer> {
  const bytesAs = async (format: "raw" | "pkcs8" | "spki") =>
    Buffer.from(await crypto.subtle.exportKey(format, key));
  if (key.type === "secret") return await bytesAs("raw");
  return key.type === "private"
    ? createPrivateKey({ key: await bytesAs("pkcs8"), format: "der", type: "pkcs8" })
    : createPublicKey({ key: await bytesAs("spki"), format: "der", type: "spki" });
}

/**
 * The package leaves the salt's length to `node:crypto`, which detects it under Node but expects the
 * longest under Deno. This verifier names the RFC's 64 bytes; the package still builds what is verified.
 */
function pssVerifier(key: KeyObject): ReturnType<typeof createVerifier> {
  const how = { key, padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: 64 };
  return (data, signature) =>
    Promise.resolve(createVerify("sha512").update(data).verify(how, signature));
}

for (const [alg, params] of Object.entries(KEY_PARAMS)) {
  const { privateKey, publicKey } = await makeKeys(params);
  const signer = createSigner(await toNodeKey(privateKey), alg, "k");
  const theirKey = await toNodeKey(publicKey);
  const verify = alg === "rsa-pss-sha512"
    ? pssVerifier(theirKey as KeyObject)
    : createVerifier(theirKey, alg);
  const config = { keyLookup: () => Promise.resolve({ id: "k", algs: [alg], verify }) };

  describe(alg, () => {
    it("verifies their request", async () => {
      const signed = await httpbis.signMessage({ key: signer, fields: THEIRS }, REQUEST);
      const options = { key: publicKey, require: OURS };
      assertEquals((await verifyMessage(signed, options)).keyid, "k");
      await assertFails(
        () => verifyMessage({ ...signed, method: "PUT" }, options),
        "bad-signature",
      );
    });

    it("signs a request that they verify", async () => {
      const request = new Request(REQUEST.url, REQUEST);
      await signMessage(request, {
        key: privateKey,
        keyid: "k",
        components: OURS,
        nonce: "n",
        tag: "t",
      });
      const signed = { ...REQUEST, headers: Object.fromEntries(request.headers) };
      assertEquals(await httpbis.verifyMessage(config, signed), true);
      assertEquals(await httpbis.verifyMessage(config, { ...signed, method: "PUT" }), false);
    });

    it("does both for a response that covers its request", async () => {
      const components = ["@status", { id: "@path", req: true }, { id: "priority", req: true }];
      const fields = ["@status", "@path;req", "priority;req"];
      const theirs = await httpbis.signMessage({ key: signer, fields }, {
        status: 201,
        headers: {},
      }, REQUEST);
      await verifyMessage(theirs, { key: publicKey, require: components, request: REQUEST });

      const ours = new Response(null, { status: 201 });
      await signMessage(ours, { key: privateKey, keyid: "k", components, request: REQUEST });
      const signed = { status: 201, headers: Object.fromEntries(ours.headers) };
      assertEquals(await httpbis.verifyMessage(config, signed, REQUEST), true);
    });
  });
}
