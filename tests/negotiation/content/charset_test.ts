import { describe } from "@std/testing/bdd";
import { negotiateCharset, rankCharsets } from "../../../mod.ts";
import { rankingTable } from "./ranking.ts";

const itRanks = rankingTable("accept-charset", negotiateCharset, rankCharsets);
const BOTH = ["UTF-8", "ISO-8859-1"];

describe("charsets", () => {
  itRanks([
    // RFC 9110 section 12.5.2
    ["iso-8859-5, unicode-1-1;q=0.8", ["unicode-1-1", ...BOTH, "iso-8859-5"], [
      "iso-8859-5",
      "unicode-1-1",
    ]],
    ["utf-8", BOTH, ["UTF-8"]],
    ["iso-8859-15", BOTH, []],
    ["*, utf-8;q=0", BOTH, ["ISO-8859-1"]],
    ["*, utf-8;q=0.5", BOTH, ["ISO-8859-1", "UTF-8"]],
    // Absent or unusable
    [undefined, BOTH, BOTH],
    ["", BOTH, BOTH],
    ["text/html", BOTH, BOTH],
    // Ties: the closer match, the client's order, then the offers'.
    ["*, iso-8859-1", BOTH, ["ISO-8859-1", "UTF-8"]],
    ["iso-8859-1, utf-8", BOTH, ["ISO-8859-1", "UTF-8"]],
    ["*", BOTH, BOTH],
    // Aliases
    ["latin1, utf8", BOTH, ["ISO-8859-1", "UTF-8"]],
    ["iso-8859-1, utf-8", ["utf8", "latin1"], ["latin1", "utf8"]],
  ]);
});
