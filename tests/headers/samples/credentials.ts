// Authentication, cookies, digests and signatures.
import * as field from "../../../mod.ts";
import { type FieldSamples, hex, samplesOf } from "./sample.ts";

export const CREDENTIALS: readonly FieldSamples[] = [
  // RFC 9110, RFC 6750, RFC 7616 and RFC 7617
  samplesOf(
    field.Authorization,
    ["Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==", {
      scheme: "Basic",
      token: "QWxhZGRpbjpvcGVuIHNlc2FtZQ==",
      params: {},
    }],
    ['Digest username="Mufasa", qop=auth', {
      scheme: "Digest",
      params: { username: "Mufasa", qop: "auth" },
    }],
  ),
  samplesOf(
    field.ProxyAuthorization,
    ["Bearer mF_9.B5f-4.1JqM", { scheme: "Bearer", token: "mF_9.B5f-4.1JqM", params: {} }],
  ),
  samplesOf(
    field.WWWAuthenticate,
    ['Basic realm="simple", Newauth realm="apps", type=1, title="Login to \\"apps\\""', [{
      scheme: "Basic",
      params: { realm: "simple" },
    }, { scheme: "Newauth", params: { realm: "apps", type: "1", title: 'Login to "apps"' } }]],
  ),
  samplesOf(
    field.ProxyAuthenticate,
    ['Basic realm="foo", charset="UTF-8"', [{
      scheme: "Basic",
      params: { realm: "foo", charset: "UTF-8" },
    }]],
  ),
  samplesOf(
    field.AuthenticationInfo,
    ['nextnonce="47364c23", qop=auth', { nextnonce: "47364c23", qop: "auth" }],
  ),
  samplesOf(
    field.ProxyAuthenticationInfo,
    ['rspauth="6629fae4", nc=00000001', { rspauth: "6629fae4", nc: "00000001" }],
  ),
  // RFC 6265
  samplesOf(
    field.Cookie,
    ["SID=31d4d96e407aad42; lang=en-US", { SID: "31d4d96e407aad42", lang: "en-US" }],
  ),
  samplesOf(
    field.SetCookie,
    ["SID=31d4d96e407aad42; Path=/; Secure; HttpOnly", {
      name: "SID",
      value: "31d4d96e407aad42",
      path: "/",
      secure: true,
      httpOnly: true,
      extensions: {},
    }],
    ["lang=en-US; Expires=Wed, 09 Jun 2021 10:18:14 GMT", {
      name: "lang",
      value: "en-US",
      expires: new Date("2021-06-09T10:18:14Z"),
      extensions: {},
    }],
  ),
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
];
