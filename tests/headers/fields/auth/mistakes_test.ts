// Slips that people make with credentials. The expected values follow RFC 9110, 6750, 7616 and 7617.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  AuthenticationInfo,
  Authorization,
  getBasicAuth,
  getBearerToken,
  ProxyAuthenticate,
  ProxyAuthorization,
  setBasicAuth,
  WWWAuthenticate,
} from "../../../../mod.ts";
import { itReads, itSays, itThrows, itWrites, itWritesLoosely } from "../../../support/tables.ts";
import { itNeverLeaks } from "../../../support/wrong_input.ts";

for (const field of [Authorization, ProxyAuthorization]) {
  describe(field.name, () => {
    const nameless = { scheme: "Digest", params: { realm: "r" } };
    itReads(field, [
      [`Digest username="guest", username*=UTF-8''admin, realm="r"`, nameless, "error"],
      [`Digest USERNAME*=UTF-8''admin, realm="r", username=""`, nameless, "error"],
      ['Digest username="guest", username*0="ad", username*1="min", realm="r"', nameless, "error"],
      ['Digest realm="r" nc=01', { scheme: "Digest", params: { realm: "r", nc: "01" } }, "warning"],
    ]);
    itWritesLoosely(field, [
      [{ Scheme: "Bearer", Token: "a" }, "Bearer a"],
      [{ scheme: "Bearer", token: "a", scope: "read" }, "Bearer a"],
      [{ scheme: "Digest", userName: "u", qop: "auth" }, 'Digest username="u", qop=auth'],
    ]);
    itSays(field, [
      ["Basic ann:secret", "warning", "use setBasicAuth"],
      [`Basic ${btoa("no colon")}`, "warning", "username:password"],
      ["Bearer", "warning", "lacks a token"],
      ["Bearer undefined", "warning", "lacks a token"],
    ]);
    itThrows(field.format, [
      [{ scheme: "Digest", params: { username: "a", "username*": "UTF-8''b" } }, "not both"],
      [{ scheme: "Basic", username: "a", password: "b" }, "setBasicAuth"],
      [{ scheme: "Bearer", token: "Bearer a" }, "without the scheme"],
    ]);
  });
}

for (const field of [WWWAuthenticate, ProxyAuthenticate]) {
  describe(field.name, () => {
    const bearer = (params: Record<string, string>) => [{ scheme: "Bearer", params }];
    itReads(field, [
      [
        "Bearer authorization_uri=https://id.example/auth resource_id=https://files.example",
        bearer({
          authorization_uri: "https://id.example/auth",
          resource_id: "https://files.example",
        }),
        "warning",
      ],
      [
        'Bearer realm="a" error="b",c=d\te=f',
        bearer({ realm: "a", error: "b", c: "d", e: "f" }),
        "warning",
      ],
      ["Bearer nonce=YQ== a=b", bearer({ nonce: "YQ==", a: "b" }), "warning"],
      ['Bearer realm="a b=c \\" d=e"', bearer({ realm: 'a b=c " d=e' })],
      ["Bearer realm=two words", bearer({ realm: "two words" }), "warning"],
    ]);
    itWrites(field, [
      ['Bearer realm="a" error="b"', 'Bearer realm="a", error="b"'],
      [{ scheme: "Basic", realm: "a" }, 'Basic realm="a"'],
      [{ scheme: "Basic", realm: "a", params: { realm: "b" } }, 'Basic realm="b"'],
      [{ scheme: "Bearer", scope: ["a", "b"], error: "c" }, 'Bearer scope="a b", error="c"'],
      ['Bearer error_description="\\"a\\""', 'Bearer error_description="\\"a\\""'],
    ]);
    itWritesLoosely(field, [
      [{ scheme: "Bearer", errorDescription: "a" }, 'Bearer error_description="a"'],
      [
        { scheme: "Digest", qop: ["auth", "auth-int"], stale: true },
        'Digest qop="auth, auth-int", stale=true',
      ],
      [{ scheme: "Bearer", error: new Error("a"), status: 401 }, "Bearer"],
    ]);
    itSays(field, [
      ['Bearer error_description="\\"exp\\" check failed"', "warning", "in error_description"],
      ['Bearer error="a\\\\b"', "warning", "in error;"],
      ['DPoP scope="é"', "warning", "in scope"],
      ['Bearer error_uri="/a b"', "warning", "percent-encode"],
    ]);
  });
}

describe("Authentication-Info", () => {
  itReads(AuthenticationInfo, [[
    'nextnonce="a" qop=auth',
    { nextnonce: "a", qop: "auth" },
    "warning",
  ]]);
});

describe("the helpers", () => {
  it("take a credential's keys in any letter case", () => {
    const headers = new Headers();
    setBasicAuth(headers, { userName: "Aladdin", Password: "open sesame" } as never);
    assertEquals(headers.get("authorization"), "Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==");
  });

  itNeverLeaks(
    setBasicAuth,
    () => [new Headers(), { username: "a", password: "b" }, { proxy: true }],
  );
  itNeverLeaks(getBasicAuth, () => [new Headers(), { proxy: true }]);
  itNeverLeaks(getBearerToken, () => [new Headers(), { proxy: true }]);
});
