import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

export const COOKIES: readonly FieldSamples[] = [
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
];
