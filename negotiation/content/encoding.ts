import { COMMA, peek, SEMICOLON, skip, SP, TOKEN } from "../../encoding/text/scanner.ts";
import { findWord } from "../../encoding/text/words.ts";
import { LEAST_WEIGHT } from "../../headers/core/grammars/weight.ts";
import type { FieldSource } from "../../headers/core/source.ts";
import { type Dimension, isTokenRange, isWildcard } from "./dimension.ts";
import { createNegotiator, rank } from "./negotiator.ts";

const ANY_CODING = 1;
const SAME_CODING = 2;

/** Returns the lower-case names of a coding. RFC 9110 makes `x-gzip` and `x-compress` aliases. */
function namesOf(offer: string): readonly string[] {
  const name = offer.toLowerCase();
  const aliased = /^(?:x-)?(gzip|compress)$/.exec(name)?.[1];
  return aliased ? [aliased, `x-${aliased}`] : [name];
}

/** Matches a list of lower-case codings that has no alias, no wildcard and no weight of 0. */
const SIMPLE_LIST = /^(?:[a-z\d]+(?:;q=(?:1\.0|0\.[1-9]))?(?:, ?|$))+$/;

/** In a simple list, the first offer that is listed is the best one if it has the full weight. */
function firstListedOffer(
  text: string,
  offers: readonly (readonly string[])[],
): number | undefined {
  if (!SIMPLE_LIST.test(text)) return undefined;
  for (let index = 0; index < offers.length; index++) {
    const name = offers[index]![0]!;
    const start = text.indexOf(name);
    if (start >= 0) return isPreferredCoding(text, start, start + name.length) ? index : undefined;
  }
  return undefined;
}

/** Whether a part of a simple list is the whole name of a coding, and that coding has `q=1`. */
function isPreferredCoding(text: string, start: number, end: number): boolean {
  const before = start === 0 ? COMMA : text.charCodeAt(start - 1);
  const isWholeName = (before === COMMA || before === SP) && skip(text, start, TOKEN) === end;
  return isWholeName && (peek(text, end) !== SEMICOLON || text.startsWith(";q=1", end));
}

/** The rules of Accept-Encoding. */
export const ENCODING: Dimension<readonly string[]> = {
  header: "Accept-Encoding",
  parseOffer: namesOf,
  specificity(range, names) {
    if (findWord(names, range.text, range.start, range.end)) return SAME_CODING;
    return isWildcard(range) ? ANY_CODING : 0;
  },
  isValidRange: isTokenRange,
  unmatchedWeight: (names) => names[0] === "identity" ? LEAST_WEIGHT : 0,
  // Clients list codings in no useful order, so the server's order decides. An `identity` that the
  // client did not mention comes last.
  breakTie: (first, second) =>
    Math.sign(second.best.specificity) - Math.sign(first.best.specificity),
  chooseFast: firstListedOffer,
};

const choose = /* @__PURE__ */ createNegotiator(ENCODING);

/**
 * Returns the offered content coding that the client prefers. Ties go to the earlier offer. Include
 * `"identity"` in the offers: it is acceptable as a last resort, unless the client gives it a
 * weight.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-12.5.3
 *
 * @example
 * ```ts
 * import { negotiateEncoding } from "@fieldwork/headers/negotiation";
 * import { assertEquals } from "@std/assert";
 *
 * const headers = new Headers({ "accept-encoding": "gzip, br" });
 * assertEquals(negotiateEncoding(headers, ["br", "gzip", "identity"]), "br");
 * ```
 */
export function negotiateEncoding<const Offer extends string>(
  from: FieldSource,
  offers: readonly Offer[],
): Offer | undefined {
  return choose(from, offers);
}

/**
 * Returns every offered content coding that the client accepts, best first.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-12.5.3
 *
 * @example
 * ```ts
 * import { rankEncodings } from "@fieldwork/headers/negotiation";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(rankEncodings(new Headers({ "accept-encoding": "gzip" }), ["identity", "br", "gzip"]), ["gzip", "identity"]);
 * ```
 */
export function rankEncodings<const Offer extends string>(
  from: FieldSource,
  offers: readonly Offer[],
): Offer[] {
  return rank(ENCODING, from, offers);
}
