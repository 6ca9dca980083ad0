// The library's one cache. Every memoized function has a `Map` of its own, and all of them share
// one size limit. When the limit is reached, all are emptied.

import { copyString } from "./copy_string.ts";
import type { Report } from "./errors.ts";

const MAX_KEY_LENGTH = 8192;
const MAX_BYTES = 500_000;

// Upper estimates of the memory that an entry needs, which `deno task bench:memo` verifies.
const BYTES_PER_ENTRY = 400;
const BYTES_PER_CHARACTER = 6;
const BYTES_PER_MEMBER = 300;

/**
 * Caching a result costs more than parsing a header, so by default a result is cached at most once
 * in this many calls. A common value is soon cached, and values that never repeat cost little.
 */
const STORE_EVERY = 127;

/**
 * Some headers never repeat, such as a policy with a nonce, and caching then only adds time. After
 * this many misses in a row, the cache is used only once in `RETRY_EVERY` calls, until it has a
 * hit.
 */
const MAX_MISSES_IN_A_ROW = 1000;
const RETRY_EVERY = 1009;

const RECENT_HITS = 32;
const SAMPLED_LENGTH = 32;
const SAMPLE_STEP = 8;

/**
 * A hash that reads at most four characters. Values of equal length mostly differ near their end,
 * in a weight or a number of seconds.
 */
function slotOf(text: string): number {
  const stop = Math.max(SAMPLE_STEP, text.length - SAMPLED_LENGTH);
  let sum = text.length;
  for (let at = text.length - 1; at >= stop; at -= SAMPLE_STEP) sum += text.charCodeAt(at);
  return sum % RECENT_HITS;
}

interface Entry<Value> {
  readonly key: string;
  readonly value: Value;
}

/** The cached results of one function. */
class Results<Value> {
  readonly #entries = new Map<string, Entry<Value>>();
  /** The latest hit in each slot. Comparing with it is faster than hashing the whole text. */
  readonly #recentHits = new Array<Entry<Value> | undefined>(RECENT_HITS);

  get(text: string): Entry<Value> | undefined {
    const slot = slotOf(text);
    const recent = this.#recentHits[slot];
    if (recent?.key === text) return recent;
    const entry = this.#entries.get(text);
    if (entry) this.#recentHits[slot] = entry;
    return entry;
  }

  add(entry: Entry<Value>): void {
    if (!reserve(estimateBytes(entry))) return;
    this.#entries.set(entry.key, entry);
    resultsInUse.add(this);
  }

  clear(): void {
    this.#entries.clear();
    this.#recentHits.fill(undefined);
  }
}

const resultsInUse = /* @__PURE__ */ new Set<{ clear(): void }>();
let totalBytes = 0;

/** Options of {@linkcode memoize}. */
interface MemoizeOptions {
  /** A result is cached at most once in this many calls. Use 1 for a slow function. */
  readonly storeEvery?: number;
}

/**
 * Caches the results of a pure parser. A call with a `report` callback bypasses the cache, so that
 * problems are always reported.
 *
 * Never memoize credentials or cookies, or a result that contains a `Date` or bytes, which a caller
 * could modify.
 */
export function memoize<Value>(
  parse: (text: string, report?: Report) => Value,
  { storeEvery = STORE_EVERY }: MemoizeOptions = {},
): (text: string, report?: Report) => Value {
  const results = new Results<Value>();
  let missesInARow = 0;
  let callsUntilStore = storeEvery;

  return (text, report) => {
    if (report || text.length > MAX_KEY_LENGTH) return parse(text, report);
    if (callsUntilStore > 0) callsUntilStore--;
    const mayStore = callsUntilStore === 0;
    const isPaused = missesInARow > MAX_MISSES_IN_A_ROW;
    if (isPaused && !mayStore) return parse(text);

    const hit = results.get(text);
    if (hit) {
      missesInARow = 0;
      return hit.value;
    }
    missesInARow++;
    if (!mayStore) return parse(text);

    callsUntilStore = isPaused ? RETRY_EVERY : storeEvery;
    const key = copyString(text);
    const value = parse(key);
    results.add({ key, value });
    return value;
  };
}

/**
 * Caches what `compile` builds from a list of strings, such as a server's offers or its trusted
 * proxies. Lists are compared by content, so a caller may modify its array between calls. The
 * caller must first check that the list is an array.
 */
export function memoizeList<Value>(
  compile: (list: readonly string[]) => Value,
): (list: readonly string[]) => Value {
  const compileJson = memoize((json) => compile(JSON.parse(json)), { storeEvery: 1 });
  // Most servers pass the same list on every call, and comparing it is faster than building a key.
  let last: { readonly list: readonly string[]; readonly value: Value } | undefined;

  return (list) => {
    if (last && isSameList(last.list, list)) return last.value;
    const copy = [...list];
    // JSON would alter a member that is not a string. `compile` throws the error for such a list.
    if (copy.some((member) => typeof member !== "string")) return compile(copy);
    last = { list: copy, value: compileJson(JSON.stringify(copy)) };
    return last.value;
  };
}

function isSameList(first: readonly string[], second: readonly string[]): boolean {
  if (first.length !== second.length) return false;
  for (let index = 0; index < first.length; index++) {
    if (first[index] !== second[index]) return false;
  }
  return true;
}

function estimateBytes({ key, value }: Entry<unknown>): number {
  const hasMembers = typeof value === "object" || typeof value === "function";
  const members = hasMembers ? key.split(/[\t ,;]/).length : 0;
  return BYTES_PER_ENTRY + key.length * BYTES_PER_CHARACTER + members * BYTES_PER_MEMBER;
}

/** Makes room for an entry. Returns false if the entry alone is over the limit. */
function reserve(bytes: number): boolean {
  if (bytes > MAX_BYTES) return false;
  if (totalBytes + bytes > MAX_BYTES) {
    for (const results of resultsInUse) results.clear();
    resultsInUse.clear();
    totalBytes = 0;
  }
  totalBytes += bytes;
  return true;
}
