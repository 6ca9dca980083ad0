import type { Report } from "./problem.ts";

interface Entry {
  /** A number, since a parser would keep all that it holds alive. */
  readonly owner: number;
  readonly key: string;
  readonly value: unknown;
  readonly bytes: number;
}

const SLOTS = 1024;
const MAX_KEY_LENGTH = 8192;
const MAX_BYTES = 500_000;
/** The most that a value takes for each character of its text, and for each member or parameter. */
const BYTES_PER_CHARACTER = 6;
const BYTES_PER_PART = 300;
/** Storing takes microseconds, so only one miss in this many is stored. Common values soon get in. */
const ADMIT_EVERY = 127;

const entries: (Entry | undefined)[] = [];
let totalBytes = 0;
let owners = 0;
let misses = 0;

/** A copy of some text, which as a slice could keep a far larger string alive. */
export function detach(text: string): string {
  return JSON.parse(JSON.stringify(text));
}

/**
 * Shares the results of a pure parser between calls. All parsers share one bounded table. Never
 * use it on credentials or cookies, or where the result holds a `Date` or bytes.
 */
export function memoize<Value>(
  parse: (text: string, report?: Report) => Value,
): (text: string, report?: Report) => Value {
  const owner = owners++;
  return (text, report) => {
    const { length } = text;
    if (report || length > MAX_KEY_LENGTH) return parse(text, report);

    // A `Map` would hash every character of every fresh string. A few are enough to pick a slot,
    // most of them from the end, where values of one field tend to differ.
    let slot = owner * 97 + length & SLOTS - 1;
    for (let back = 1; back < length; back *= 2) {
      slot = slot * 31 + text.charCodeAt(length - back) & SLOTS - 1;
    }
    const entry = entries[slot];
    if (entry?.owner === owner && entry.key === text) return entry.value as Value;
    misses = (misses + 1) % ADMIT_EVERY;
    if (misses) return parse(text);

    const key = detach(text);
    const value = parse(key);
    const bytes = length * BYTES_PER_CHARACTER + key.split(/[\t ,;]/).length * BYTES_PER_PART;
    // The slot is read again, since the parser may have used the memo itself.
    totalBytes += bytes - (entries[slot]?.bytes ?? 0);
    entries[slot] = { owner, key, value, bytes };
    if (totalBytes > MAX_BYTES) forgetAll();
    return value;
  };
}

function forgetAll(): void {
  entries.length = 0;
  totalBytes = 0;
}
