import { matchesAt } from "../encoding/words.ts";
import type { HeadersSource } from "../headers/source.ts";
import { createChooser, rank } from "./choose.ts";
import { type Dimension, isTokenRange, isWildcard } from "./rating.ts";

/** The least weight that a client can give. */
const LAST_RESORT = 1;

/** RFC 9110 makes `x-gzip` and `x-compress` aliases. */
function codingOf(name: string): string {
  return name.toLowerCase().replace(/^x-(?=gzip$|compress$)/, "");
}

export const ENCODING: Dimension<string> = {
  field: "Accept-Encoding",
  prepare: codingOf,
  initials: (coding) => `*x${coding[0]}`,
  closeness(range, coding) {
    const { text, start, end } = range;
    const isNamed = end - start === coding.length
      ? matchesAt(text, start, coding, coding.length)
      : end - start === coding.length + 2 && codingOf(range.value()) === coding;
    return isNamed ? 2 : isWildcard(range) ? 1 : 0;
  },
  isUsable: isTokenRange,
  unmatched: (coding) => coding === "identity" ? LAST_RESORT : 0,
  // Clients list codings in no useful order, so the server's order decides, but for a last resort.
  breakTie: (first, second) => Math.sign(second.closeness) - Math.sign(first.closeness),
};

const choose = /* @__PURE__ */ createChooser(ENCODING);

/**
 * The offered content coding that the client likes best; ties go to the order of the offers. Offer
 * `"identity"` too: it is acceptable, last, unless the client weighs or refuses it.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-12.5.3
 *
 * @example
 * ```ts
 * import { negotiateEncoding } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * const headers = new Headers({ "accept-encoding": "gzip, br" });
 * assertEquals(negotiateEncoding(headers, ["br", "gzip", "identity"]), "br");
 * ```
 */
export function negotiateEncoding<const Offer extends string>(
  from: HeadersSource,
  offers: readonly Offer[],
): Offer | undefined {
  return choose(from, offers);
}

/**
 * Every acceptable content coding among the offers, best first.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-12.5.3
 *
 * @example
 * ```ts
 * import { rankEncodings } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(rankEncodings(new Headers({ "accept-encoding": "gzip" }), ["identity", "br", "gzip"]), ["gzip", "identity"]);
 * ```
 */
export function rankEncodings<const Offer extends string>(
  from: HeadersSource,
  offers: readonly Offer[],
): Offer[] {
  return rank(ENCODING, from, offers);
}
