import { describe } from "@std/testing/bdd";
import { AcceptPatch, AcceptPost } from "../../../../mod.ts";
import { itReads, itRefuses, itWrites } from "../../../support/tables.ts";

const params = {};

for (const field of [AcceptPatch, AcceptPost]) {
  describe(field.name, () => {
    itReads(field, [
      // RFC 5789 section 3.1
      ["text/example;charset=utf-8", [{ type: "text/example", params: { charset: "utf-8" } }]],
      ['A/B; c="d, e/f", image/*', [{ type: "a/b", params: { c: "d, e/f" } }, {
        type: "image/*",
        params,
      }]],
      ["json, a/b", [{ type: "a/b", params }], "error"],
      ["", undefined],
    ]);
    itWrites(field, [[["a/b", { type: "c/d", params: { e: "f g" } }], 'a/b, c/d; e="f g"']]);
    itRefuses(field, ["json", { type: "a/b, c/d" }]);
  });
}
