// The expected values follow OData 4.01, SOAP 1.1 and Express's method-override.
import { describe } from "@std/testing/bdd";
import { ODataMaxVersion, ODataVersion, SOAPAction, XHTTPMethodOverride } from "../../../../mod.ts";
import { itReads, itRefuses, itWrites } from "../../../support/tables.ts";

describe("X-HTTP-Method-Override", () => {
  itReads(XHTTPMethodOverride, [["patch", "PATCH", "warning"], ["MERGE", "MERGE"], [
    "GET, DELETE",
    undefined,
  ], ["GET /", undefined]]);
  itWrites(XHTTPMethodOverride, [["delete", "DELETE"]]);
});

describe("OData's versions", () => {
  for (const field of [ODataVersion, ODataMaxVersion]) {
    itReads(field, [["4", undefined], ["v4.0", undefined], ["4.0, 4.0", "4.0", "warning"]]);
    itRefuses(field, [4, 4.01]);
  }
});

describe("SOAPAction", () => {
  itReads(SOAPAction, [["urn:a#b", "urn:a#b", "warning"], ['"a", "b"', undefined], [
    '"a',
    undefined,
  ], ["", ""]]);
  itWrites(SOAPAction, [["", '""'], ["urn:café", '"urn:caf%C3%A9"'], [
    new URL("http://a.example/#b"),
    '"http://a.example/#b"',
  ]]);
});
