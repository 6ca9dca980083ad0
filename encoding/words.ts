// Words in any letter case, compared where they stand: to slice and lower-case them takes longer.

/** Whether the text at `start` has the first `length` characters of a word, in any letter case. */
export function matchesAt(text: string, start: number, word: string, length: number): boolean {
  for (let at = 0; at < length; at++) {
    const code = text.charCodeAt(start + at);
    const difference = code ^ word.charCodeAt(at);
    if (difference && (difference !== 32 || ((code | 32) - 0x61) >>> 0 > 25)) return false;
  }
  return true;
}

/** The one of the words that the text from `start` to `end` is, in any letter case. */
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

/** The lower-cased words of a camelCase key, with a `joiner` between them. */
export function separateWords(key: string, joiner: string): string {
  return key.replace(/[A-Z]/g, `${joiner}$&`).toLowerCase();
}
