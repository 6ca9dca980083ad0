// Case-insensitive comparison inside a string, which is faster than slicing and lower-casing it.

/** The two cases of a letter differ in this one bit. */
const CASE_BIT = 0x20;
const LOWER_A = 0x61;
const LOWER_Z = 0x7a;

/** Whether the first `length` characters of a word appear at `start`, ignoring case. */
export function matchesAt(text: string, start: number, word: string, length: number): boolean {
  for (let at = 0; at < length; at++) {
    const code = text.charCodeAt(start + at);
    const difference = code ^ word.charCodeAt(at);
    if (difference && (difference !== CASE_BIT || !isLetter(code))) return false;
  }
  return true;
}

/** Whether a character is an ASCII letter. */
function isLetter(code: number): boolean {
  const lower = code | CASE_BIT;
  return lower >= LOWER_A && lower <= LOWER_Z;
}

/** Returns the word that equals the text from `start` to `end`, ignoring case. */
export function findWord<Word extends string>(
  words: readonly Word[],
  text: string,
  start = 0,
  end: number = text.length,
): Word | undefined {
  for (const word of words) {
    if (word.length === end - start && matchesAt(text, start, word, end - start)) return word;
  }
  return undefined;
}
