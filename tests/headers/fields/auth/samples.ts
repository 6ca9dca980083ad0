import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

export const AUTH: readonly FieldSamples[] = [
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
];
