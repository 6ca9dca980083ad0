import { describe } from "@std/testing/bdd";
import * as lib from "../../../mod.ts";
import { itNeverLeaks } from "../../support/wrong_input.ts";

describe("negotiation", () => {
  const headers = () => new Headers({ "accept": "a/*", "accept-language": "de" });
  const choosers = [
    lib.negotiateType,
    lib.negotiateLanguage,
    lib.negotiateEncoding,
    lib.negotiateCharset,
  ];
  const rankers = [lib.rankTypes, lib.rankLanguages, lib.rankEncodings, lib.rankCharsets];
  for (const call of [...choosers, ...rankers]) {
    itNeverLeaks(call, () => [headers(), ["a/b", "a/c"]]);
  }

  const variant = { type: "a/b", language: "de", encoding: "br", charset: "utf-8", quality: 1 };
  const list = [{ value: "a", q: 1, params: { charset: "c" } }, { value: "b" }];
  itNeverLeaks(lib.negotiate, () => [headers(), [variant, {}]]);
  itNeverLeaks(lib.sortByQuality, () => [list, { ascending: true }]);
  itNeverLeaks(lib.rankByQuality, () => [list, ["a;charset=c"]]);
});
