// The extra headers get typed keys through createRegistry, and do not affect the built-in registry.
import { assert, assertEquals, assertFalse, assertStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { factsOf } from "../../../headers/core/facts.ts";
import { isSecret, isSecretName } from "../../../headers/core/secret_names.ts";
import { keyOf } from "../../../headers/registry/catalog.ts";
import * as lib from "../../../mod.ts";
import {
  createHeaders,
  createRegistry,
  type ExtraField,
  extraFields,
  fieldFor,
  type FieldKey,
  fields,
  inflate,
} from "../../../mod.ts";
import { assertRefused } from "../../support/tables.ts";
import { typed } from "../../support/types.ts";
import { SAMPLES } from "../fields/samples.ts";

/** The compiler checks each key against `FieldKey`, and a test checks it against `keyOf`. */
const KEYS: { readonly [Name in ExtraField["name"]]: FieldKey<Name> } = {
  "Accept-Datetime": "acceptDatetime",
  "Activate-Storage-Access": "activateStorageAccess",
  "b3": "b3",
  "Cache-Tag": "cacheTag",
  "CF-Cache-Status": "cfCacheStatus",
  "CF-Connecting-IP": "cfConnectingIp",
  "CF-IPCountry": "cfIpcountry",
  "CF-Ray": "cfRay",
  "DAV": "dav",
  "Depth": "depth",
  "Destination": "destination",
  "DPoP": "dpop",
  "DPoP-Nonce": "dpopNonce",
  "Feature-Policy": "featurePolicy",
  "If": "if",
  "Incremental": "incremental",
  "Lock-Token": "lockToken",
  "Memento-Datetime": "mementoDatetime",
  "OData-EntityId": "odataEntityId",
  "OData-MaxVersion": "odataMaxVersion",
  "OData-Version": "odataVersion",
  "Overwrite": "overwrite",
  "Ping-From": "pingFrom",
  "Ping-To": "pingTo",
  "RateLimit-Limit": "rateLimitLimit",
  "RateLimit-Remaining": "rateLimitRemaining",
  "RateLimit-Reset": "rateLimitReset",
  "Replay-Nonce": "replayNonce",
  "Sec-CH-Prefers-Reduced-Transparency": "secChPrefersReducedTransparency",
  "Sec-CH-UA-Form-Factors": "secChUaFormFactors",
  "Sec-CH-UA-WoW64": "secChUaWoW64",
  "Sec-CH-Viewport-Height": "secChViewportHeight",
  "Sec-Fetch-Storage-Access": "secFetchStorageAccess",
  "Sec-Private-State-Token": "secPrivateStateToken",
  "Sec-Private-State-Token-Crypto-Version": "secPrivateStateTokenCryptoVersion",
  "Sec-Private-State-Token-Lifetime": "secPrivateStateTokenLifetime",
  "Sec-Redemption-Record": "secRedemptionRecord",
  "Sec-Secure-Session-Id": "secSecureSessionId",
  "Sec-Speculation-Tags": "secSpeculationTags",
  "Secure-Session-Challenge": "secureSessionChallenge",
  "Secure-Session-Registration": "secureSessionRegistration",
  "Secure-Session-Response": "secureSessionResponse",
  "Secure-Session-Skipped": "secureSessionSkipped",
  "Service-Worker": "serviceWorker",
  "Service-Worker-Navigation-Preload": "serviceWorkerNavigationPreload",
  "Set-Login": "setLogin",
  "Signature-Agent": "signatureAgent",
  "Signed-Headers": "signedHeaders",
  "SOAPAction": "soapaction",
  "Speculation-Rules": "speculationRules",
  "Supports-Loading-Mode": "supportsLoadingMode",
  "Surrogate-Control": "surrogateControl",
  "Surrogate-Key": "surrogateKey",
  "Timeout": "timeout",
  "Topic": "topic",
  "True-Client-IP": "trueClientIp",
  "TTL": "ttl",
  "Tus-Resumable": "tusResumable",
  "Unencoded-Digest": "unencodedDigest",
  "Upload-Complete": "uploadComplete",
  "Upload-Length": "uploadLength",
  "Upload-Limit": "uploadLimit",
  "Upload-Metadata": "uploadMetadata",
  "Upload-Offset": "uploadOffset",
  "Urgency": "urgency",
  "Want-Unencoded-Digest": "wantUnencodedDigest",
  "Webhook-Id": "webhookId",
  "Webhook-Signature": "webhookSignature",
  "Webhook-Timestamp": "webhookTimestamp",
  "X-API-Key": "xApiKey",
  "X-Cache": "xCache",
  "X-CSRF-Token": "xCsrfToken",
  "X-Forwarded-Port": "xForwardedPort",
  "X-Forwarded-Prefix": "xForwardedPrefix",
  "X-HTTP-Method-Override": "xHttpMethodOverride",
  "X-Powered-By": "xPoweredBy",
  "X-RateLimit-Limit": "xRateLimitLimit",
  "X-RateLimit-Remaining": "xRateLimitRemaining",
  "X-RateLimit-Reset": "xRateLimitReset",
  "X-Real-IP": "xRealIp",
  "X-Request-Id": "xRequestId",
  "X-Requested-With": "xRequestedWith",
};

const SECRETS = [
  "DPoP",
  "DPoP-Nonce",
  "If",
  "Lock-Token",
  "Replay-Nonce",
  "Sec-Private-State-Token",
  "Sec-Redemption-Record",
  "Sec-Secure-Session-Id",
  "Secure-Session-Challenge",
  "Secure-Session-Registration",
  "Secure-Session-Response",
  "Secure-Session-Skipped",
  "Webhook-Signature",
  "X-API-Key",
  "X-CSRF-Token",
];

/** The first sample of each extra field. */
function sampleHeaders(): Headers {
  return new Headers(extraFields.map(({ name }) => [name, SAMPLES.get(name)![0]![0]]));
}

describe("the built-in registry", () => {
  it("has its 180 headers, and no extra one", () => {
    assertEquals(fields.length, 180);
    assertEquals(extraFields.filter(({ name }) => fieldFor(name as string)), []);
  });

  it("writes the name of an extra header as header text", () => {
    const headers = createHeaders({ ttl: "5m", depth: "2", timeout: 30, "x-real-ip": "unix:" });
    assertEquals([...headers], [["depth", "2"], ["timeout", "30"], ["ttl", "5m"], [
      "x-real-ip",
      "unix:",
    ]]);
  });

  it("inflates an extra header to its text, under its header name", () => {
    const headers = new Headers({ age: "5", ttl: "60", "x-ratelimit-limit": "100", b3: "0" });
    assertEquals(JSON.parse(JSON.stringify(inflate(headers))), {
      age: 5,
      B3: "0",
      Ttl: "60",
      "X-Ratelimit-Limit": "100",
    });
    const all = JSON.parse(JSON.stringify(inflate(sampleHeaders())));
    assertEquals([...new Headers(all)], [...sampleHeaders()]);
  });
});

describe("extraFields", () => {
  it("is frozen, and exports each header under its name without hyphens", () => {
    assert(Object.isFrozen(extraFields));
    for (const field of extraFields) {
      const name = field.name[0]!.toUpperCase() + field.name.slice(1).replaceAll("-", "");
      assertStrictEquals(Reflect.get(lib, name), field, name);
    }
  });

  it("has the same keys for the compiler as at run time", () => {
    assertEquals(Object.fromEntries(extraFields.map(({ name }) => [name, keyOf(name)])), KEYS);
  });

  it("shares no key with another header", () => {
    const keys = [...fields, ...extraFields].map(({ name }) => keyOf(name));
    assertEquals(new Set(keys).size, keys.length);
  });

  it("marks keys and tokens as secret, and marks as public each header that is only named like one", () => {
    const facts = extraFields.map(factsOf);
    assertEquals(facts.filter(isSecret).map(({ name }) => name).sort(), SECRETS);
    assertEquals(
      facts.filter(({ name, secret }) => isSecretName(name) && secret === undefined),
      [],
    );
  });

  it("quotes no secret in a message", () => {
    for (const field of extraFields.filter(({ name }) => SECRETS.includes(name))) {
      const bad = `${SAMPLES.get(field.name)![0]![0]} hunter2"\x01`;
      const said = JSON.stringify(field.check(bad)) +
        assertRefused(() => field.format(bad)).message;
      assertFalse(said.includes("hunter2"), said);
    }
  });
});

describe("createRegistry(extraFields)", () => {
  const registry = createRegistry(extraFields);

  it("reads and writes each header by its key", () => {
    const view = registry.inflate(sampleHeaders());
    for (const { name } of extraFields) {
      const value = SAMPLES.get(name)![0]![1];
      assertEquals(view[KEYS[name]], value, name);
      assertEquals(
        registry.inflate(registry.createHeaders({ [KEYS[name]]: value } as never))[KEYS[name]],
        value,
        name,
      );
    }
  });

  it("gives the keys their types", () => {
    const headers = registry.createHeaders({
      age: 5,
      ttl: 60,
      b3: { sampling: "deny" },
      dpop: "a.b.c",
      odataEntityId: new URL("https://example.com/1"),
      cfIpcountry: "DE",
      secChUaWoW64: true,
    });
    const view = registry.inflate(headers);
    assertEquals(typed<number | undefined>()(view.age), 5);
    assertEquals(typed<number | undefined>()(view.ttl), 60);
    assertEquals(typed<lib.B3Context | undefined>()(view.b3), { sampling: "deny" });
    assertEquals(typed<string | undefined>()(view.dpop), "a.b.c");
    assertEquals(typed<string | undefined>()(view.odataEntityId), "https://example.com/1");
    assertEquals(typed<boolean | undefined>()(view.secChUaWoW64), true);
    assertEquals(view.cfIpcountry, "DE");
    assertStrictEquals(typed<typeof lib.TTL>()(registry.fieldFor("ttl")), lib.TTL);
  });

  it("rejects what the built-in registry takes as text", () => {
    assertRefused(() => registry.createHeaders({ ttl: "5m" }), "TTL: ");
    // @ts-expect-error: a depth is 0, 1 or "infinity".
    assertRefused(() => registry.createHeaders({ depth: 2 }), "Depth: ");
  });
});
