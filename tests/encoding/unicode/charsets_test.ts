import { describe } from "@std/testing/bdd";
import { decodeExtValue, decodeWords } from "../../../mod.ts";
import { itGives } from "../../support/tables.ts";

describe("windows-1252, by the index of the Encoding standard", () => {
  itGives((text: string) => decodeExtValue(text)?.value, [
    ["windows-1252''%80%85%92%99%9F%E9", "\u20ac\u2026\u2019\u2122\u0178\u00e9"],
  ]);
});

describe("a broken encoded word stays, and the next is decoded", () => {
  itGives(decodeWords, [
    ["=?UTF-8?Q?=FF?= =?UTF-8?Q?caf=C3=A9?=", "=?UTF-8?Q?=FF?= café"],
    ["=?UTF-8?Q?=C3?= =?UTF-8?Q?a?=", "=?UTF-8?Q?=C3?= a"],
    ["=?UTF-8?Q?=FF?= =?UTF-8?Q?=C3?= =?UTF-8?Q?=A9?=", "=?UTF-8?Q?=FF?= é"],
  ]);
});
