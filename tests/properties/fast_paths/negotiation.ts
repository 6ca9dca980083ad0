import { assertEquals, assertNotEquals } from "@std/assert";
import * as fc from "fast-check";
import type { Dimension } from "../../../negotiation/content/dimension.ts";
import { ENCODING } from "../../../negotiation/content/encoding.ts";
import { LANGUAGE } from "../../../negotiation/content/language.ts";
import { createNegotiator, rank } from "../../../negotiation/content/negotiator.ts";
import { TYPE } from "../../../negotiation/content/type.ts";
import { reader } from "../../support/messages.ts";
import { forAll, type Properties, type Property } from "../property.ts";
import { near } from "./agreement.ts";

/** Choosing one offer has a fast path and ranking has none, so the two must agree. */
function agreesWithRanking(
  dimension: Dimension,
  offered: readonly string[],
  samples: readonly string[],
): Property {
  const choose = createNegotiator(dimension);
  return forAll(fc.tuple(near(samples), fc.shuffledSubarray([...offered])), ([text, offers]) => {
    const from = reader({ [dimension.header.toLowerCase()]: text });
    assertEquals(choose(from, offers), rank(dimension, from, offers)[0]);
  });
}

/** With general matching turned off, only the fast path can find an offer. */
function takesFastPath(
  dimension: Dimension,
  offers: readonly string[],
  samples: readonly string[],
): Property {
  const choose = createNegotiator({ ...dimension, specificity: () => 0, unmatchedWeight: () => 0 });
  return forAll(fc.constantFrom(...samples), (text) => {
    const from = reader({ [dimension.header.toLowerCase()]: text });
    assertNotEquals(choose(from, offers), undefined);
  });
}

const ACCEPT = ["a/b,d/e,a/b;q=0.1", "a/*,d/e,a/c,*/*;q=0.8"];
const ACCEPT_LANGUAGE = ["de-CH,de;q=0.9,en-US;q=0.8,en;q=0.7", "es-419, DE;q=0.5, *;q=0.5"];
const ACCEPT_ENCODING = [
  "gzip, deflate, br, zstd",
  "gzip",
  "brotli,gzip,br",
  "gzip;q=1.0, br;q=0.9, identity;q=0.3",
];

export const NEGOTIATION_FAST_PATHS: Properties = {
  "negotiateType": agreesWithRanking(
    TYPE,
    ["a/b", "a/c", "A/B", "d/e", "a/b;v=1"],
    [...ACCEPT, "a/*,d/e;q=0.9,a/c,*/*;q=0.8", "d/e, a/b;v=1, d/e;q=0"],
  ),
  "negotiateType takes its fast path": takesFastPath(TYPE, ["d/e", "a/b"], ACCEPT),
  "negotiateLanguage": agreesWithRanking(
    LANGUAGE,
    ["en", "en-US", "de", "de-AT", "fr-CH", "zh", "zh-HK", "no", "es-MX", "del", "aq"],
    [
      ...ACCEPT_LANGUAGE,
      "fr-ch, FR;q=0.5, en-GB, de-AT;q=0.5, en-AU;q=0.9",
      "nb,zh-TW;q=0.9,zh;q=0.9,es-AR;q=0.2,en;q=0.1,*;q=0.1",
      "en;q=0.5,de;q=0.5,en;q=0.0",
    ],
  ),
  "negotiateLanguage takes its fast path": takesFastPath(LANGUAGE, ["en", "de"], ACCEPT_LANGUAGE),
  "negotiateEncoding": agreesWithRanking(
    ENCODING,
    ["br", "GZIP", "x-gzip", "zip", "identity", "gzip, br", "", "q", "1.0", "0"],
    [...ACCEPT_ENCODING, "identity, br;q=0.5", "x-gzip, *"],
  ),
  "negotiateEncoding takes its fast path": takesFastPath(
    ENCODING,
    ["zstd", "gzip"],
    ACCEPT_ENCODING,
  ),
};
