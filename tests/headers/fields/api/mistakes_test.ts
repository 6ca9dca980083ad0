// Slips that people make with preferences. The expected values follow RFC 7240.
import { describe } from "@std/testing/bdd";
import { Prefer, PreferenceApplied } from "../../../../mod.ts";
import { itGives, itSays, itWrites, itWritesLoosely } from "../../../support/tables.ts";

describe("Prefer", () => {
  itSays(Prefer, [
    ["return=minimal, return=representation", "warning", '"return" is repeated'],
    ["wait=1, respond-async, Wait=1", "warning", "only the first counts"],
    ["wait=10s", "warning", "write whole seconds"],
    ["return=Minimal", "warning", "write return=minimal"],
    ["handling=lenint", "warning", "write handling=lenient"],
    ["respond-async; wait=10", "warning", "put a comma between preferences"],
  ]);
  itGives(Prefer.check, [["return=headers-only, constructor=a, wait=0", []]]);
  itWrites(Prefer, [[{ name: "wait", value: 9.5 }, "wait=9"]]);
  itWritesLoosely(Prefer, [[{ Name: "return", VALUE: "minimal" }, "return=minimal"]]);

  describe("appends so that the new preference counts", () => {
    itGives((old: string) => {
      const headers = new Headers({ prefer: old });
      Prefer.append(headers, { name: "wait", value: 5 });
      return headers.get("prefer");
    }, [
      ["respond-async", "respond-async, wait=5"],
      ["Wait=1; a, respond-async, wait=2", "respond-async, wait=5"],
      ['a="b', "a=b, wait=5"],
    ]);
  });
});

describe("Preference-Applied", () => {
  itSays(PreferenceApplied, [
    ["return=minimal; a=b", "warning", "only Prefer takes"],
    ["respond-async, respond-async", "warning", "is repeated"],
  ]);
});
