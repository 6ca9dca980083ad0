import { once } from "../base/data.ts";

/** The Latin letters that Unicode does not take apart into an ASCII one and a mark. */
const LETTERS = "ÆæÐðĐđĦħıŁłØøŒœßÞþ";
const SPELLINGS = "AE ae D d D d H h i L l O o OE oe ss Th th";

/** The blocks of Latin letters, and of the accents that may follow one, as in names from macOS. */
const LATIN = /[\xc0-\u024f\u1e00-\u1eff]|[\u0300-\u036f]/;
const ACCENTS = /[\u0300-\u036f]/g;

const known = /* @__PURE__ */ once(() => {
  const spellings = SPELLINGS.split(" ");
  return new Map([...LETTERS].map((letter, at) => [letter, spellings[at]!]));
});

/** What stands for one character in ASCII: a Latin letter without its accent, or else `_`. */
export function asciiLetters(character: string): string {
  if (!LATIN.test(character)) return "_";
  const bare = character.normalize("NFD").replace(ACCENTS, "");
  return /^[A-Za-z]?$/.test(bare) ? bare : known().get(bare) ?? "_";
}
