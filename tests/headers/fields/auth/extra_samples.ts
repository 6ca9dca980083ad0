import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

/** The proof of RFC 9449 section 4.1. */
const PROOF = "eyJ0eXAiOiJkcG9wK2p3dCIsImFsZyI6IkVTMjU2IiwiandrIjp7Imt0eSI6Ik" +
  "VDIiwieCI6Imw4dEZyaHgtMzR0VjNoUklDUkRZOXpDa0RscEJoRjQyVVFVZldWQVdCR" +
  "nMiLCJ5IjoiOVZFNGpmX09rX282NHpiVFRsY3VOSmFqSG10NnY5VERWclUwQ2R2R1JE" +
  "QSIsImNydiI6IlAtMjU2In19.eyJqdGkiOiItQndDM0VTYzZhY2MybFRjIiwiaHRtIj" +
  "oiUE9TVCIsImh0dSI6Imh0dHBzOi8vc2VydmVyLmV4YW1wbGUuY29tL3Rva2VuIiwia" +
  "WF0IjoxNTYyMjYyNjE2fQ.2-GxA6T8lP4vfrg8v-FdWP0A0zdrj8igiMLvqRMUvwnQg" +
  "4PtFLbdLXiOSsX0x7NVY-FNyJK70nfbV37xRZT3Lg";

export const EXTRA_AUTH: readonly FieldSamples[] = [
  // Opaque text
  samplesOf(field.XAPIKey, ["abcdef12345", "abcdef12345"]),
  samplesOf(field.XCSRFToken, ["i8XNjC4b/8KVok4+uw==", "i8XNjC4b/8KVok4+uw=="]),
  // RFC 9449 and RFC 8555
  samplesOf(field.DPoP, [PROOF, PROOF]),
  samplesOf(field.DPoPNonce, ["eyJ7S_zG.eyJH0-Z.HX4w-7v", "eyJ7S_zG.eyJH0-Z.HX4w-7v"]),
  samplesOf(field.ReplayNonce, ["D8s4D2mLs8Vn-goWuPQeKA", "D8s4D2mLs8Vn-goWuPQeKA"]),
  // Device Bound Session Credentials; the proof is cut short
  samplesOf(
    field.SecureSessionRegistration,
    ['(ES256 RS256);path="reg";challenge="cv"', [{
      algorithms: ["ES256", "RS256"],
      path: "reg",
      challenge: "cv",
    }]],
    ['(ES256);path="reg";challenge="cv";authorization="ac"', [{
      algorithms: ["ES256"],
      path: "reg",
      challenge: "cv",
      authorization: "ac",
    }]],
    [
      '(ES256);path="reg1";challenge="cv1";provider_key="abc";provider_session_id="idp_id";provider_url="https://id_origin.example.com"',
      [{
        algorithms: ["ES256"],
        path: "reg1",
        challenge: "cv1",
        providerKey: "abc",
        providerSessionId: "idp_id",
        providerUrl: "https://id_origin.example.com",
      }],
    ],
  ),
  samplesOf(field.SecureSessionChallenge, ['"c1";id="session 1", "c2";id="session 2"', [{
    challenge: "c1",
    id: "session 1",
  }, { challenge: "c2", id: "session 2" }]]),
  samplesOf(field.SecureSessionResponse, [
    '"eyJhbGci.eyJhdWQi.6Fb_vVBD"',
    "eyJhbGci.eyJhdWQi.6Fb_vVBD",
  ]),
  samplesOf(field.SecSecureSessionId, ['"session-id"', "session-id"]),
  samplesOf(field.SecureSessionSkipped, [
    'unreachable;session_identifier="123", quota_exceeded;session_identifier="456"',
    [{ reason: "unreachable", sessionIdentifier: "123" }, {
      reason: "quota_exceeded",
      sessionIdentifier: "456",
    }],
  ]),
];
