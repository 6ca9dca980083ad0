import { describe } from "@std/testing/bdd";
import { DictionaryID, UseAsDictionary } from "../../../../mod.ts";
import { itReads, itRefuses, itWrites } from "../../../support/tables.ts";

describe("compression dictionaries", () => {
  itReads(UseAsDictionary, [
    ['match="/d%C3%BCsseldorf", match-dest=(), type=raw', {
      match: "/d%C3%BCsseldorf",
      matchDest: [],
      type: "raw",
    }],
    ['id="a"', undefined],
    ["match=/app", undefined],
  ]);
  itRefuses(UseAsDictionary, [{ id: "a" }, {
    match: "/",
    matchDest: "script",
  }]);
  itWrites(DictionaryID, [["dictionary-12345", '"dictionary-12345"']]);
});
