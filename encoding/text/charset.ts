/** One spelling for each charset: `UTF-8` and `utf8` agree, as do `latin1` and `ISO-8859-1`. */
export function charsetKey(name: string): string {
  const key = name.toLowerCase().replace(/[-_]/g, "");
  return key === "latin1" ? "iso88591" : key === "ascii" ? "usascii" : key;
}
