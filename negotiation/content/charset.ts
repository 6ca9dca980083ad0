import { charsetKey } from "../../encoding/text/charset.ts";
import type { FieldSource } from "../../headers/core/source.ts";
import { createChooser, rank } from "./choose.ts";
import { closerThenEarlier, type Dimension, isTokenRange, isWildcard } from "./rating.ts";

export const CHARSET: Dimension<string> = {
  field: "Accept-Charset",
  prepare: charsetKey,
  closeness: (range, key) => isWildcard(range) ? 1 : charsetKey(range.value()) === key ? 2 : 0,
  isUsable: isTokenRange,
  breakTie: closerThenEarlier,
};

const choose = /* @__PURE__ */ createChooser(CHARSET);

/**
 * The offered charset that the client likes best, or `undefined` if it takes none.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-12.5.2
 *
 * @example
 * ```ts
 * import { negotiateCharset } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(negotiateCharset(new Headers({ "accept-charset": "utf8" }), ["ISO-8859-1", "UTF-8"]), "UTF-8");
 * ```
 */
export function negotiateCharset<const Offer extends string>(
  from: FieldSource,
  offers: readonly Offer[],
): Offer | undefined {
  return choose(from, offers);
}

/**
 * Every acceptable charset among the offers, best first.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-12.5.2
 *
 * @example
 * ```ts
 * import { rankCharsets } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * const headers = new Headers({ "accept-charset": "*;q=0.1, utf-8" });
 * assertEquals(rankCharsets(headers, ["latin1", "utf-8"]), ["utf-8", "latin1"]);
 * ```
 */
export function rankCharsets<const Offer extends string>(
  from: FieldSource,
  offers: readonly Offer[],
): Offer[] {
  return rank(CHARSET, from, offers);
}
