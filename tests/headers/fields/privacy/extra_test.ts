// The expected values follow Storage Access Headers, Login Status and the Private State Token API.
import { describe } from "@std/testing/bdd";
import {
  ActivateStorageAccess,
  SecFetchStorageAccess,
  SecPrivateStateToken,
  SecPrivateStateTokenLifetime,
  SecRedemptionRecord,
  SetLogin,
} from "../../../../mod.ts";
import { itReads, itRefuses, itSays, itThrows, itWrites } from "../../../support/tables.ts";

describe("Activate-Storage-Access", () => {
  itSays(ActivateStorageAccess, [
    ["retry", "error", "add allowed-origin"],
    ['retry;allowed-origin="*"', "error", "a bare *"],
    ['retry;allowed-origin="https://foo.bar/"', "error", "no path or final slash"],
    ['retry;allowed-origin="foo.bar"', "error", "an origin"],
    ["Load", "error", "load or retry"],
  ]);
  itWrites(ActivateStorageAccess, [[
    { action: "retry", allowedOrigin: "*" },
    "retry;allowed-origin=*",
  ], ["load", "load"]]);
  itThrows(ActivateStorageAccess.format, [
    [{ action: "retry" }, "add allowed-origin"],
    [{ action: "reload" }, 'load or retry (in "reload")'],
    [{ action: "retry", allowedOrigin: "https://foo.bar/a" }, '(in "https://foo.bar/a")'],
  ]);
});

describe("Sec-Fetch-Storage-Access", () =>
  itReads(SecFetchStorageAccess, [["active;x=1", "active"], ["none, active", undefined]]));

describe("Set-Login", () => {
  itReads(SetLogin, [["logged-in;a", "logged-in"], ["Logged-In", "logged-in", "warning"], [
    "logged_in",
    undefined,
  ]]);
  itWrites(SetLogin, [["Logged-Out", "logged-out"]]);
  itRefuses(SetLogin, [true, "signed-in"]);
});

describe("Private State Tokens", () => {
  itReads(SecPrivateStateToken, [["a b", undefined], ['""', undefined], ["a_-", undefined]]);
  itWrites(SecPrivateStateToken, [["AAEC/w==", "AAEC/w=="]]);
  itReads(SecPrivateStateTokenLifetime, [["60;a=1", 60], ["1h", undefined]]);
  itWrites(SecPrivateStateTokenLifetime, [[59.9, "59"]]);
  itReads(SecRedemptionRecord, [['"https://a.example";redemption-record="x", "https://b.example"', [
    { issuer: "https://a.example", record: "x" },
    { issuer: "https://b.example" },
  ]]]);
});
