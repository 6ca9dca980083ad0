import type { Report } from "./problem.ts";
import { addText, findText, type TextTree } from "./text_tree.ts";

const MAX_KEY_LENGTH = 8192;
const MAX_BYTES = 500_000;
/** The most that an entry takes: in its tree, for each character, and for each member or parameter. */
const BYTES_PER_ENTRY = 400;
const BYTES_PER_CHARACTER = 6;
const BYTES_PER_PART = 300;
/** Storing takes microseconds, so at most one call in this many stores. Common values soon get in. */
const STORE_EVERY = 127;
/** After this many misses in a row, as of policies with a nonce, only some calls look, until one finds. */
const MAX_MISSES = 1000;
const LOOK_EVERY = 7;

/** The trees that hold anything. Each parser has its own, but one bound is on them all. */
const treesInUse: TextTree[] = [];
let totalBytes = 0;

/** A copy of some text, which as a slice could keep a far larger string alive. */
export function detach(text: string): string {
  return JSON.parse(JSON.stringify(text));
}

/**
 * Shares the results of a pure parser between calls. Never use it on credentials or cookies, or
 * where the result holds a `Date` or bytes. A parser that is far slower than storing can `storeEvery` call.
 */
export function memoize<Value>(
  parse: (text: string, report?: Report) => Value,
  { storeEvery = STORE_EVERY }: { readonly storeEvery?: number } = {},
): (text: string, report?: Report) => Value {
  const tree: TextTree = [];
  let missesInARow = 0;
  let callsUntilStore = storeEvery;
  return (text, report) => {
    if (report || text.length > MAX_KEY_LENGTH) return parse(text, report);
    if (callsUntilStore > 0) callsUntilStore--;
    const isWorthLooking = missesInARow < MAX_MISSES || callsUntilStore % LOOK_EVERY === 0;
    const found = isWorthLooking && findText(tree, text);
    if (found) {
      missesInARow = 0;
      return found.value as Value;
    }
    if (missesInARow < MAX_MISSES) missesInARow++;
    if (callsUntilStore > 0) return parse(text);

    callsUntilStore = storeEvery;
    const key = detach(text);
    const value = parse(key);
    remember(tree, key, value);
    return value;
  };
}

function remember(tree: TextTree, key: string, value: unknown): void {
  // A result that is no object has no parts.
  const parts = typeof value === "object" ? key.split(/[\t ,;]/).length : 0;
  const bytes = BYTES_PER_ENTRY + key.length * BYTES_PER_CHARACTER + parts * BYTES_PER_PART;
  if (bytes > MAX_BYTES) return;
  if (totalBytes + bytes > MAX_BYTES) forgetAll();
  if (tree.length === 0) treesInUse.push(tree);
  addText(tree, key, value);
  totalBytes += bytes;
}

function forgetAll(): void {
  for (const tree of treesInUse.splice(0)) tree.length = 0;
  totalBytes = 0;
}
