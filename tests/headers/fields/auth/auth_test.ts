import { assertEquals, assertFalse } from "@std/assert";
import { encodeBase64 } from "@std/encoding";
import { describe, it } from "@std/testing/bdd";
import {
  AuthenticationInfo,
  Authorization,
  getBasicAuth,
  getBearerToken,
  ProxyAuthenticate,
  ProxyAuthenticationInfo,
  ProxyAuthorization,
  setBasicAuth,
  WWWAuthenticate,
} from "../../../../mod.ts";
import { asBytes, reader } from "../../../support/messages.ts";
import {
  assertRefused,
  itGives,
  itReads,
  itRefuses,
  itThrows,
  itWrites,
} from "../../../support/tables.ts";

const params = {};

// RFC 7616 section 3.9.1
const DIGEST_CREDENTIALS = 'Digest username="Mufasa", realm="http-auth@example.org", ' +
  'uri="/dir/index.html", algorithm=MD5, nc=00000001, qop=auth, ' +
  'response="8ca523f5e9506fed4657c9700eebdbec"';
const digestCredentials = {
  scheme: "Digest",
  params: {
    username: "Mufasa",
    realm: "http-auth@example.org",
    uri: "/dir/index.html",
    algorithm: "MD5",
    nc: "00000001",
    qop: "auth",
    response: "8ca523f5e9506fed4657c9700eebdbec",
  },
};

// RFC 7616 section 3.9.2
const DIGEST_CHALLENGE = 'Digest realm="api@example.org", qop="auth", algorithm=SHA-512-256, ' +
  "charset=UTF-8, userhash=true";
const digestChallenge = {
  scheme: "Digest",
  params: {
    realm: "api@example.org",
    qop: "auth",
    algorithm: "SHA-512-256",
    charset: "UTF-8",
    userhash: "true",
  },
};

for (const field of [Authorization, ProxyAuthorization]) {
  describe(field.name, () => {
    itReads(field, [
      // RFC 9110 section 9.3.6, RFC 6750 section 2.1 and RFC 7616 section 3.9.2
      ["basic aGVsbG86d29ybGQ=", { scheme: "Basic", token: "aGVsbG86d29ybGQ=", params }],
      ["Bearer  mF_9.B5f-4.1JqM", { scheme: "Bearer", token: "mF_9.B5f-4.1JqM", params }],
      [DIGEST_CREDENTIALS, digestCredentials],
      ["Digest username*=UTF-8''J%C3%A4s%C3%B8n%20Doe", {
        scheme: "Digest",
        params: { username: "Jäsøn Doe" },
      }],
      ["NEGOTIATE", { scheme: "Negotiate", params }],
      ["ApiKey id:secret", { scheme: "ApiKey", token: "id:secret", params }],
      ['Own A = 1 ,, __proto__="b, c"', {
        scheme: "Own",
        params: { a: "1", ["__proto__"]: "b, c" },
      }],
      ["Bearer a, Bearer a", { scheme: "Bearer", token: "a", params }, "warning"],
      ["Bearer a b", { scheme: "Bearer", params }, "error"],
      ["Bearer a, Bearer b", undefined],
      ["user:password", undefined],
      ["", undefined],
    ]);

    const signed = "AWS4-HMAC-SHA256 Credential=id/20130524/s3, SignedHeaders=host;range";
    itWrites(field, [
      [{ scheme: "bearer", token: "a==" }, "Bearer a=="],
      [digestCredentials, DIGEST_CREDENTIALS],
      [
        { scheme: "Digest", params: { username: "Jäsøn Doe" } },
        "Digest username*=UTF-8''J%C3%A4s%C3%B8n%20Doe",
      ],
      [{ scheme: "Digest", params: { qop: "a, b=c" } }, 'Digest qop="a, b=c"'],
      [signed, signed],
    ]);

    itRefuses(field, [
      { scheme: "Bearer a" },
      { scheme: "Bearer", token: "" },
      { scheme: "Bearer", token: "a, Basic b" },
      { scheme: "Bearer", token: "realm=a" },
      { scheme: "Bearer", token: "é" },
      { scheme: "Bearer", token: "a", params: { b: "c" } },
      { token: "a" },
    ]);

    for (
      const init of [
        "Bearer s3cret extra",
        "Own s3cret=1, s3cret=2",
        "Own s3cret*=x",
        "Bearer s3cret\n",
        { scheme: "s3cret token" },
        { scheme: "Bearer", token: "s3cret\r\n" },
        { scheme: "Own", params: { a: "s3cret\0" } },
      ]
    ) {
      it(`keeps the secret out of its error for ${JSON.stringify(init)}`, () => {
        const { message, problems } = assertRefused(() => field.format(init), field.name);
        assertFalse(JSON.stringify([message, problems]).includes("s3cret"));
      });
    }
  });
}

for (const field of [WWWAuthenticate, ProxyAuthenticate]) {
  describe(field.name, () => {
    const basic = (realm: string) => ({ scheme: "Basic", params: { realm } });
    itReads(field, [
      // RFC 9110 section 11.6.1 and RFC 7617 section 2.1
      ['Basic realm="simple", Newauth realm="apps", type=1, title="Login to \\"apps\\""', [
        basic("simple"),
        { scheme: "Newauth", params: { realm: "apps", type: "1", title: 'Login to "apps"' } },
      ]],
      ['Basic realm="foo", charset="UTF-8"', [{
        scheme: "Basic",
        params: { realm: "foo", charset: "UTF-8" },
      }]],
      [`${DIGEST_CHALLENGE}, ${DIGEST_CHALLENGE}`, [digestChallenge, digestChallenge]],
      ["Negotiate YII=, NTLM", [{ scheme: "Negotiate", token: "YII=", params }, {
        scheme: "NTLM",
        params,
      }]],
      [', BASIC REALM = "a, Bearer b=c",', [basic("a, Bearer b=c")]],
      ['Basic realm=""', [basic("")]],
      ['Basic realm="Büro"', [basic("Büro")]],
      [asBytes('Basic realm="東京"'), [basic("東京")]],
      ["Basic realm=a", [basic("a")], "warning"],
      ["Basic", [{ scheme: "Basic", params }], "warning"],
      ['Basic realm="a", realm="b"', [basic("a")], "error"],
      ['"junk", Basic realm="a"', [basic("a")], "error"],
      ['realm="a"', undefined],
      ["", undefined],
    ]);

    itWrites(field, [
      [digestChallenge, DIGEST_CHALLENGE],
      [[basic("a"), "Negotiate"], 'Basic realm="a", Negotiate'],
      [basic('a", b="c'), 'Basic realm="a\\", b=\\"c"'],
      ["Basic realm=a", 'Basic realm="a"'],
    ]);

    itRefuses(field, [basic("a\nb"), ["Negotiate, NTLM"], {
      scheme: "Own",
      params: { "a b": "c" },
    }]);

    it("appends a challenge", () => {
      const headers = new Headers([field.entry(basic("a"))]);
      field.append(headers, { scheme: "Bearer", params: { error: "invalid_token" } });
      assertEquals(headers.get(field.name), 'Basic realm="a", Bearer error="invalid_token"');
    });
  });
}

for (const field of [AuthenticationInfo, ProxyAuthenticationInfo]) {
  describe(field.name, () => {
    // RFC 7616 section 3.5: qop and nc are never quoted, and the others always are.
    const text = 'nextnonce="5ca1", qop=auth, rspauth="6629", cnonce="0a4f", nc=00000001';
    const info = {
      nextnonce: "5ca1",
      qop: "auth",
      rspauth: "6629",
      cnonce: "0a4f",
      nc: "00000001",
    };
    itReads(field, [[text, info], ["junk, A=1", { a: "1" }, "error"], ["junk", undefined], [
      "",
      undefined,
    ]]);
    itWrites(field, [[info, text]]);
    itRefuses(field, [{ "a=b": "c" }, { a: true }, { a: "\n" }]);
  });
}

describe("getBasicAuth", () => {
  itGives((authorization: string) => getBasicAuth(reader({ authorization })), [
    // RFC 7617 sections 2 and 2.1
    ["Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==", { username: "Aladdin", password: "open sesame" }],
    ["basic dGVzdDoxMjPCow==", { username: "test", password: "123£" }],
    ["Basic dGVzdDoxMjPCow", { username: "test", password: "123£" }],
    [`Basic ${btoa("test:123\xa3")}`, { username: "test", password: "123£" }],
    [`Basic ${btoa("a:b:c")}`, { username: "a", password: "b:c" }],
    [`Basic ${btoa(":")}`, { username: "", password: "" }],
    [`Basic ${btoa("no colon")}`, undefined],
    [`Basic ${btoa("a\n:b")}`, undefined],
    [`Bearer ${btoa("a:b")}`, undefined],
    ["Basic !!!!", undefined],
    ["Basic", undefined],
  ]);
});

describe("setBasicAuth", () => {
  for (
    const [username, password] of [["Aladdin", "open sesame"], ["", ""], ["東京", "a:😀"], [
      "Ã©",
      " ",
    ]] as const
  ) {
    it(`writes the UTF-8 of ${username}:${password}`, () => {
      const headers = new Headers();
      setBasicAuth(headers, { username, password });
      assertEquals(
        headers.get("authorization"),
        `Basic ${encodeBase64(new TextEncoder().encode(`${username}:${password}`))}`,
      );
      assertEquals(getBasicAuth(headers), { username, password });
    });
  }

  itThrows((credentials) => setBasicAuth(new Headers(), credentials), [
    [{ username: "a:b", password: "c" }, "Authorization: the username cannot hold a colon"],
    [{ username: "a", password: "b\n" }, "control characters"],
    [{ username: "a", password: "\ud83d" }, "well-formed"],
    [{ username: "a" }, "password"],
  ]);

  it("keeps a proxy's credentials apart", () => {
    const headers = new Headers();
    const credentials = { username: "test", password: "123£" };
    setBasicAuth(headers, credentials, { proxy: true });
    assertEquals(headers.get("proxy-authorization"), "Basic dGVzdDoxMjPCow==");
    assertEquals(getBasicAuth(headers, { proxy: true }), credentials);
    assertEquals(getBasicAuth(headers), undefined);
  });
});

describe("getBearerToken", () => {
  itGives((authorization: string) => getBearerToken(reader({ authorization })), [
    ["Bearer mF_9.B5f-4.1JqM", "mF_9.B5f-4.1JqM"],
    ["BEARER a+/~==", "a+/~=="],
    ["Bearer", undefined],
    ["Bearerabc", undefined],
    ["Bearer a b", undefined],
    ["Bearer a, Bearer b", undefined],
    ["Basic abc", undefined],
  ]);

  it("reads a proxy's token only when asked", () => {
    const headers = new Headers({ "proxy-authorization": "Bearer a" });
    assertEquals([getBearerToken(headers), getBearerToken(headers, { proxy: true })], [
      undefined,
      "a",
    ]);
  });
});
