/** The lower-cased words of a camelCase key, with a `joiner` between them. */
export function separateWords(key: string, joiner: string): string {
  return key.replace(/[A-Z]/g, `${joiner}$&`).toLowerCase();
}
