// Tags that differ, and yet serve the same readers. The facts are CLDR's aliases and parent locales.

/** Old codes beside today's, and Norwegian beside each of its two written forms. */
const PAIRS = [
  ["he", "iw"],
  ["id", "in"],
  ["yi", "ji"],
  ["jv", "jw"],
  ["ro", "mo"],
  ["fil", "tl"],
  ["no", "nb"],
  ["no", "nn"],
];

/** The other primary subtags whose readers a language serves. */
export function relativesOf(primary: string): readonly string[] {
  return PAIRS.filter((pair) => pair.includes(primary)).flat().filter((one) => one !== primary);
}

/** The Spanish of all Latin America. */
export const LATIN_AMERICAN = "es-419";

/** Whether a lower-cased tag is that Spanish, or the Spanish of one country there or of the US. */
export function isLatinAmerican(tag: string): boolean {
  return /^es-(?:419|ar|bo|br|bz|cl|co|cr|cu|do|ec|gt|hn|mx|ni|pa|pe|pr|py|sv|us|uy|ve)(?:-|$)/
    .test(tag);
}
