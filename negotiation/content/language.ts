import { isLanguageTag } from "../../encoding/text/language_tag.ts";
import { DASH, UNDERSCORE } from "../../encoding/text/scanner.ts";
import { isLetter, matchesAt } from "../../encoding/text/words.ts";
import type { WeightedScanner } from "../../headers/core/kinds/weighted_scanner.ts";
import type { FieldSource } from "../../headers/core/source.ts";
import { createChooser, rank } from "./choose.ts";
import { ANY_LANGUAGE, BARE_LANGUAGE, EQUAL, PREFIX, SAME_SCRIPT } from "./closeness.ts";
import { type Dimension, isWildcard } from "./rating.ts";
import { scriptOf } from "./script.ts";

interface Language {
  /** The lower-cased tag, and its first subtag. */
  readonly tag: string;
  readonly primary: string;
  readonly script: string | undefined;
}

function normalise(tag: string): string {
  return (tag.includes("_") ? tag.replaceAll("_", "-") : tag).toLowerCase();
}

function closeness(range: WeightedScanner, { tag, primary, script }: Language): number {
  const { text, start, end } = range;
  if (end - start < primary.length || !matchesAt(text, start, primary, primary.length)) {
    return isWildcard(range) ? ANY_LANGUAGE : 0;
  }
  if (end - start === primary.length) return tag === primary ? EQUAL : PREFIX;
  const next = text.charCodeAt(start + primary.length);
  if (next !== DASH && next !== UNDERSCORE) return 0;

  // The usual case, `en-US` against `en`, needs no closer look.
  const hasRegion = end - start === primary.length + 3 && isLetter(text.charCodeAt(end - 2)) &&
    isLetter(text.charCodeAt(end - 1));
  if (hasRegion && tag === primary && !script && range.weight) return SAME_SCRIPT;

  const wanted = normalise(range.value());
  if (wanted === tag) return EQUAL;
  if (tag[wanted.length] === "-" && tag.startsWith(wanted)) return PREFIX + wanted.length;
  // To refuse `en-GB` is not to refuse `en` or `en-US`.
  if (!range.weight || !isLanguageTag(wanted)) return 0;
  if (script === undefined || script === (scriptOf(wanted, primary) ?? script)) return SAME_SCRIPT;
  return tag === primary ? BARE_LANGUAGE : 0;
}

export const LANGUAGE: Dimension<Language> = {
  field: "Accept-Language",
  prepare(offer) {
    const tag = normalise(offer);
    const primary = tag.split("-", 1)[0]!;
    return { tag, primary, script: scriptOf(tag, primary) };
  },
  initials: ({ tag }) => `*${tag[0]}`,
  closeness,
  isUsable: (range) => isWildcard(range) || isLanguageTag(normalise(range.value())),
  breakTie: (first, second) =>
    first.order - second.order || second.closeness - first.closeness ||
    second.runnerUp - first.runnerUp,
};

const choose = /* @__PURE__ */ createChooser(LANGUAGE);

/**
 * The offered language that the client likes best, or `undefined` if it takes none. A range also
 * finds its language in another region, but not in another script: `en-GB` finds `en-US`, and `zh-TW`
 * finds `zh-Hant`.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-12.5.4
 *
 * @example
 * ```ts
 * import { negotiateLanguage } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(negotiateLanguage(new Headers({ "accept-language": "de-CH, en;q=0.5" }), ["en", "de"]), "de");
 * ```
 */
export function negotiateLanguage<const Offer extends string>(
  from: FieldSource,
  offers: readonly Offer[],
): Offer | undefined {
  return choose(from, offers);
}

/**
 * Every acceptable language among the offers, best first.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-12.5.4
 *
 * @example
 * ```ts
 * import { rankLanguages } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(rankLanguages(new Headers({ "accept-language": "da, en;q=0.7" }), ["en", "fr", "da"]), ["da", "en"]);
 * ```
 */
export function rankLanguages<const Offer extends string>(
  from: FieldSource,
  offers: readonly Offer[],
): Offer[] {
  return rank(LANGUAGE, from, offers);
}
