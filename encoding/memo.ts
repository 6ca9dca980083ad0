import type { Report } from "./problem.ts";

interface Entry {
  readonly owner: unknown;
  readonly key: string;
  readonly value: unknown;
}

const SLOTS = 1024;
const MAX_KEY_LENGTH = 2048;
/** A value takes at most about 40 bytes per character of its key, so this stays under 1 MB. */
const MAX_CHARACTERS = 20_000;
/** What an entry counts for on top of its key, in characters. */
const ENTRY_OVERHEAD = 16;
/** Only one miss in this many is stored: common values soon get in, and one-offs cost little. */
const ADMIT_EVERY = 13;

let entries: (Entry | undefined)[] = [];
let characters = 0;
let misses = 0;

/**
 * Shares the results of a pure parser between calls. All parsers share one bounded table. Never
 * use it on credentials or cookies, or where the result holds a `Date` or bytes.
 */
export function memoize<Value>(
  parse: (text: string, report?: Report) => Value,
): (text: string, report?: Report) => Value {
  return (text, report) => {
    const { length } = text;
    if (report || length > MAX_KEY_LENGTH) return parse(text, report);

    // A `Map` would hash every character of every fresh string. A few are enough to pick a slot.
    let slot = length;
    for (let at = length - 1; at > 0; at -= (length >> 2) + 1) {
      slot = slot * 31 + text.charCodeAt(at) & SLOTS - 1;
    }
    const entry = entries[slot];
    if (entry?.owner === parse && entry.key === text) return entry.value as Value;
    misses = (misses + 1) % ADMIT_EVERY;
    if (misses) return parse(text);

    characters += length + ENTRY_OVERHEAD;
    if (characters > MAX_CHARACTERS) {
      entries = [];
      characters = length + ENTRY_OVERHEAD;
    }
    // The text may be a slice that keeps a far larger string alive; a copy is not.
    const key: string = JSON.parse(JSON.stringify(text));
    const value = parse(key);
    entries[slot] = { owner: parse, key, value };
    return value;
  };
}
