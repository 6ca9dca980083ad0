// Chooses or ranks the server's offers, in any dimension.

import { memoize, memoizeList } from "../../internal/cache.ts";
import { isArray } from "../../internal/data.ts";
import { throwHeaderError } from "../../internal/errors.ts";
import { MAX_LENGTH } from "../../internal/limits.ts";
import { type FieldSource, readHeader } from "../../headers/core/source.ts";
import type { Dimension, Rating } from "./dimension.ts";
import { compareRatings, rateOffers } from "./rating.ts";

/** Returns the best offer for a request, or `undefined` if none is acceptable. */
export type Negotiator = <Offer extends string>(
  from: FieldSource,
  offers: readonly Offer[],
) => Offer | undefined;

/**
 * Creates the negotiator of a dimension. A server has few lists of offers and sees few distinct
 * headers, so each list is parsed once, and its result for each header is cached.
 */
export function createNegotiator(dimension: Dimension): Negotiator {
  const compileOffers = memoizeList((offers) => {
    const parsed = parseOffers(dimension, offers);
    return memoize((text) =>
      dimension.chooseFast?.(text, parsed) ?? indexOfBestOffer(dimension, text, parsed)
    );
  });

  return (from, offers) => {
    if (!isArray(offers)) throwInvalidOffers(dimension);
    const indexOfBest = compileOffers(offers);
    const index = indexOfBest(headerText(dimension, from));
    return index < 0 ? undefined : offers[index];
  };
}

/** Returns the index of the best offer, or -1 if none is acceptable. */
function indexOfBestOffer(dimension: Dimension, text: string, offers: readonly unknown[]): number {
  let winner: Rating | undefined;
  for (const rating of rateOffers(dimension, text, offers)) {
    if (rating.best.weight === 0) continue;
    if (!winner || compareRatings(dimension, rating, winner) < 0) winner = rating;
  }
  return winner?.index ?? -1;
}

/** Returns every acceptable offer, best first. */
export function rank<Offer extends string>(
  dimension: Dimension,
  from: FieldSource,
  offers: readonly Offer[],
): Offer[] {
  return rateRequest(dimension, from, offers)
    .filter(({ best }) => best.weight > 0)
    .sort((first, second) => compareRatings(dimension, first, second))
    .map(({ index }) => offers[index]!);
}

/** Rates each offer against a request. */
export function rateRequest(
  dimension: Dimension,
  from: FieldSource,
  offers: readonly string[],
): Rating[] {
  const parsed = parseOffers(dimension, offers);
  return rateOffers(dimension, headerText(dimension, from), parsed);
}

/** Returns the text of the dimension's header, or "" if it is missing or over the length limit. */
function headerText({ header }: Dimension, from: FieldSource): string {
  const text = readHeader(from, header) ?? "";
  return text.length > MAX_LENGTH ? "" : text;
}

function parseOffers(dimension: Dimension, offers: readonly string[]): unknown[] {
  if (!isArray(offers) || offers.some((offer) => typeof offer !== "string")) {
    throwInvalidOffers(dimension);
  }
  return offers.map((offer) => dimension.parseOffer(offer));
}

function throwInvalidOffers({ header }: Dimension): never {
  const message = 'The offers must be an array of text, such as ["a", "b"].';
  return throwHeaderError(message, undefined, header);
}
