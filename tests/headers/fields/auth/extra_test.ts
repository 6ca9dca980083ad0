// The expected values follow RFC 9449, RFC 8555 and Device Bound Session Credentials.
import { describe } from "@std/testing/bdd";
import {
  DPoP,
  DPoPNonce,
  ReplayNonce,
  SecSecureSessionId,
  SecureSessionChallenge,
  SecureSessionRegistration,
  SecureSessionResponse,
  SecureSessionSkipped,
  XAPIKey,
  XCSRFToken,
} from "../../../../mod.ts";
import { itReads, itRefuses, itSays, itWrites, itWritesLoosely } from "../../../support/tables.ts";

describe("DPoP", () => {
  itReads(DPoP, [["a.b.c, a.b.c", undefined], ["a.b.", undefined], ["a.b", undefined], [
    "a.b.c=",
    undefined,
  ]]);
  itSays(DPoP, [["DPoP a.b.c", "error", "give the proof alone"], [
    "Bearer a.b.c",
    "error",
    "give the proof alone",
  ]]);
});

describe("the nonces", () => {
  itReads(DPoPNonce, [["a,b", "a,b"], ['"a"', undefined], ["a b", undefined], ["a, b", undefined]]);
  itReads(ReplayNonce, [
    ["ab_-, ab_-", "ab_-", "warning"],
    ["ab==", undefined],
    ["a+b/", undefined],
    ["a, b", undefined],
  ]);
});

describe("opaque credentials", () => {
  for (const field of [XAPIKey, XCSRFToken]) {
    itReads(field, [['a b,"c"', 'a b,"c"'], ["", undefined]]);
    itRefuses(field, ["", 7, "a\r\nb"]);
  }
});

describe("bound sessions", () => {
  itReads(SecureSessionRegistration, [
    ['(ES256);challenge="cv"', undefined],
    ['(ES256);challenge="cv", (RS256);path="b"', [{ algorithms: ["RS256"], path: "b" }], "error"],
    ['ES256;path="a"', undefined],
    ['();path="a"', undefined],
  ]);
  itRefuses(SecureSessionRegistration, [{ algorithms: ["ES256"] }, { algorithms: [], path: "a" }, {
    algorithms: "ES256",
    path: "a",
  }]);
  itReads(SecureSessionChallenge, [['"c1"', undefined]]);
  itWritesLoosely(SecureSessionSkipped, [[
    { reason: "unreachable", session_identifier: "1" },
    'unreachable;session_identifier="1"',
  ]]);
  for (const field of [SecSecureSessionId, SecureSessionResponse]) {
    itReads(field, [["a.b.c", "a.b.c", "warning"], ['"a";b=1', "a"], ['"a", "b"', undefined]]);
    itWrites(field, [["a.b.c", '"a.b.c"'], ["my session", '"my session"'], ['"a"', '"a"']]);
  }
});
