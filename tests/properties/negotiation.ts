// The negotiators against a plain model of their rules.
import { assert, assertEquals } from "@std/assert";
import { SAMPLES } from "../headers/fields/samples.ts";
import { reader } from "../support/messages.ts";
import { forAll, type Properties } from "./property.ts";
import { anyText, mutated } from "./texts.ts";
import * as fc from "fast-check";
import * as lib from "../../mod.ts";
import * as model from "./negotiation_model.ts";

const DIMENSIONS = [{
  field: "Accept",
  rank: lib.rankTypes,
  choose: lib.negotiateType,
  expected: model.rankTypes,
  wildcards: "*/* text/* image/* text/*;level=1",
  names: "text/html text/html;level=1 text/html;level=2 text/html;charset=utf-8 text/htm " +
    "text/html;level=1;charset=utf-8 text/html;charset=koi8-r Text/Plain image/png textual/html",
}, {
  field: "Accept-Language",
  rank: lib.rankLanguages,
  choose: lib.negotiateLanguage,
  expected: model.rankLanguages,
  wildcards: "*",
  names: "en en-US en-gb de de-CH de-CH-1996 del zh zh-TW zh-CN zh-Hant zh-Hant-HK sr sr-Latn",
}, {
  field: "Accept-Encoding",
  rank: lib.rankEncodings,
  choose: lib.negotiateEncoding,
  expected: model.rankEncodings,
  wildcards: "*",
  names: "gzip x-gzip gz br x-br Zstd deflate identity",
}, {
  field: "Accept-Charset",
  rank: lib.rankCharsets,
  choose: lib.negotiateCharset,
  expected: model.rankCharsets,
  wildcards: "*",
  names: "utf-8 UTF8 utf-16 iso-8859-1 latin1 iso-8859-15 koi8-r",
}];

/** A range, and one of the ways to write it. */
function wishOf(values: readonly string[]): fc.Arbitrary<model.Wish & { text: string }> {
  return fc.record({
    value: fc.constantFrom(...values),
    q: fc.constantFrom(1, 1, 0.9, 0.5, 0.001, 0),
    style: fc.nat(2),
  }).map(({ value, q, style }) => ({
    value,
    q,
    text: [
      q === 1 ? value : `${value};q=${q}`,
      ` ${value} ; q=${q.toFixed(3)}\t`,
      `${value.toUpperCase()};Q=${q},`,
    ][style]!,
  }));
}

export const NEGOTIATION: Properties = {};

for (const { field, rank, choose, expected, wildcards, names } of DIMENSIONS) {
  const offers = fc.shuffledSubarray(names.split(" "), { maxLength: 5 });
  const wishes = fc.array(wishOf(`${wildcards} ${names}`.split(" ")), { maxLength: 6 });
  const sending = (text: string) => reader({ [field.toLowerCase()]: text });

  NEGOTIATION[`${field} ranks as the model does`] = forAll(
    fc.tuple(wishes, offers),
    ([wishes, offers]) => {
      const from = sending(wishes.map(({ text }) => text).join());
      const ranking = expected(wishes, offers);
      assertEquals(rank(from, offers), ranking);
      assertEquals(choose(from, offers), ranking[0]);
    },
  );

  const texts = fc.oneof(
    anyText,
    mutated([names.replaceAll(" ", ","), ...SAMPLES.get(field)!.map(([text]) => text)]),
  );
  NEGOTIATION[`${field} chooses the first of its ranking, for any text`] = forAll(
    fc.tuple(texts, offers),
    ([text, offers]) => {
      const ranking = rank(sending(text), offers);
      assert(ranking.every((offer) => offers.includes(offer)));
      assertEquals(choose(sending(text), offers), ranking[0]);
    },
  );
}
