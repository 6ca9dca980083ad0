import { describe } from "@std/testing/bdd";
import { negotiateEncoding, rankEncodings } from "../../../mod.ts";
import { rankingTable } from "./ranking.ts";

const itRanks = rankingTable("accept-encoding", negotiateEncoding, rankEncodings);
const ALL = ["br", "gzip", "compress", "identity"];

describe("codings: weights", () => {
  itRanks([
    // RFC 9110 section 12.5.3
    ["compress, gzip", ALL, ["gzip", "compress", "identity"]],
    ["", ALL, ["identity"]],
    ["*", ALL, ALL],
    ["compress;q=0.5, gzip;q=1.0", ALL, ["gzip", "compress", "identity"]],
    ["gzip;q=1.0, identity; q=0.5, *;q=0", ALL, ["gzip", "identity"]],
    ["*, br;q=0", ALL, ["gzip", "compress", "identity"]],
    ["GZIP", ["Gzip"], ["Gzip"]],
    ["gzip2, gzi, x-br", ALL, ["identity"]],
    ["br;q=high, gzip", ALL, ["gzip", "identity"]],
  ]);
});

describe("codings: identity is acceptable, last, unless named or refused", () => {
  itRanks([
    [undefined, ALL, ["identity"]],
    [undefined, ["gzip"], []],
    ["gzip;q=0.001", ["identity", "gzip"], ["gzip", "identity"]],
    ["gzip;q=0", ALL, ["identity"]],
    ["identity, gzip;q=0.5", ALL, ["identity", "gzip"]],
    ["gzip, identity;q=0", ALL, ["gzip"]],
    ["identity;q=0", ALL, []],
    ["*;q=0", ALL, []],
    ["*;q=0, identity", ALL, ["identity"]],
  ]);
});

describe("codings: ties go to the order of the offers", () => {
  itRanks([
    ["gzip, br", ["br", "gzip"], ["br", "gzip"]],
    ["br, gzip", ["gzip", "br"], ["gzip", "br"]],
    ["gzip, *", ["br", "gzip"], ["br", "gzip"]],
  ]);
});

describe("codings: aliases", () => {
  itRanks([
    ["x-gzip, X-Compress", ALL, ["gzip", "compress", "identity"]],
    ["gzip", ["x-gzip"], ["x-gzip"]],
    ["*, x-gzip;q=0", ["gzip"], []],
  ]);
});
