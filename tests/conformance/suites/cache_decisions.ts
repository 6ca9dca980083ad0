// cache-tests' exchanges: what a cache stores, reuses, revalidates, updates and invalidates.
import {
  type CacheEntry,
  cacheEntry,
  cacheKey,
  consultCache,
  DateHeader,
  ETag,
  evaluatePreconditions,
  invalidatedUrls,
  LastModified,
  refreshEntry,
} from "../../../mod.ts";
import { readRows } from "../files.ts";
import type { Case, Suite } from "../suite.ts";

/** A number is a date, that many seconds after the response. */
type Lines = readonly (readonly [name: string, value: string | number])[];

interface Asked {
  readonly method: string;
  readonly url: string;
  readonly headers: Lines;
}

interface Row {
  readonly id: string;
  readonly kind: "required" | "optimal" | "check";
  readonly cache: "any" | "shared" | "cdn";
  readonly request: Asked;
  readonly response: { readonly status: number; readonly headers: Lines };
}

interface Outcome {
  readonly reused: boolean;
  readonly revalidateWith?: string;
  readonly requestHeaders?: Lines;
  readonly status?: number;
  readonly headers?: Lines;
  readonly present?: readonly string[];
  readonly absent?: readonly string[];
  readonly ageAbove?: number;
}

interface ReuseRow extends Row {
  readonly elapsed: number;
  readonly next: Asked;
  readonly originFails?: "disconnect" | 503;
  readonly expect: Outcome;
}

interface UpdateRow extends Row {
  readonly elapsed: number;
  readonly notModified: Row["response"];
  readonly expect: { readonly headers: Lines };
}

interface InvalidationRow extends Row {
  readonly storedUrl: string;
  readonly invalidated: boolean;
}

const CACHES = {
  private: { shared: false },
  shared: { shared: true },
  cdn: { shared: true, cdn: true },
};
type Cache = keyof typeof CACHES;

const RESPONSE_TIME = Date.UTC(2026, 0, 1);

function after(seconds: number): Date {
  return new Date(RESPONSE_TIME + seconds * 1000);
}

function textOf(value: string | number, start = 0): string {
  return typeof value === "number" ? after(start + value).toUTCString() : value;
}

function toMessage<Message extends { headers: Lines }>(message: Message, start = 0) {
  const lines = message.headers.map(([name, value]) => [name, textOf(value, start)]);
  return { ...message as Omit<Message, "headers">, headers: new Headers(lines) };
}

/** The entry as it comes back from a store of JSON. */
function store({ request, response }: Row, cache: Cache): CacheEntry | null {
  const options = { ...CACHES[cache], responseTime: after(0) };
  const entry = cacheEntry(toMessage(request), toMessage(response), options);
  return JSON.parse(JSON.stringify(entry ?? null));
}

function lacking(headers: Headers, lines: Lines = [], start = 0): string[] {
  return lines.filter(([name, value]) => headers.get(name) !== textOf(value, start))
    .map(([name]) => name);
}

/** The expectations that a cache built on the library does not meet. */
function faultsOfReuse(row: ReuseRow, cache: Cache): string[] {
  const { expect } = row;
  const entry = store(row, cache);
  const next = toMessage(row.next);
  const { action, headers, conditions, staleIfError } = consultCache(next, entry, {
    now: after(row.elapsed),
  });
  const isReused = action.startsWith("serve") || row.originFails !== undefined && staleIfError;
  if (isReused !== expect.reused) return [isReused ? "reused" : "not reused"];

  // Without Last-Modified, a cache goes by Date (RFC 9111 section 4.3.2).
  const lastModified = LastModified.get(headers) ?? DateHeader.get(headers);
  const status = evaluatePreconditions(next, { etag: ETag.get(headers), lastModified }) ??
    entry?.status;
  const forwarded = new Headers(next.headers);
  conditions.forEach((text, name) => forwarded.set(name, text));
  const isYoung = expect.ageAbove !== undefined && Number(headers.get("age")) <= expect.ageAbove;
  return [
    ...expect.status && status !== expect.status ? [`status ${status}`] : [],
    ...[expect.revalidateWith ?? []].flat().filter((name) => !conditions.has(name)),
    ...lacking(forwarded, expect.requestHeaders),
    ...lacking(headers, expect.headers),
    ...expect.present?.filter((name) => !headers.has(name)) ?? [],
    ...expect.absent?.filter((name) => headers.has(name)) ?? [],
    ...isYoung ? ["Age"] : [],
  ];
}

function faultsOfUpdate(row: UpdateRow, cache: Cache): string[] {
  const now = after(row.elapsed);
  const notModified = toMessage(row.notModified, row.elapsed);
  const entry = refreshEntry(store(row, cache), notModified, { responseTime: now });
  const { headers } = consultCache(toMessage(row.request), entry, { now });
  return lacking(headers, row.expect.headers, row.elapsed);
}

function faultsOfInvalidation(row: InvalidationRow): string[] {
  const urls = invalidatedUrls(toMessage(row.request), toMessage(row.response));
  return urls.includes(cacheKey(row.storedUrl)) === row.invalidated ? [] : ["invalidation"];
}

/** A case for each row, which runs in every kind of cache that the row is for. */
function casesOf<One extends Row>(
  path: string,
  faultsOf: (row: One, cache: Cache) => string[],
): Case[] {
  const cachesFor: Record<Row["cache"], Cache[]> = {
    any: ["private", "shared", "cdn"],
    shared: ["shared", "cdn"],
    cdn: ["cdn"],
  };
  // The other rows are survey questions, with no right answer.
  return readRows<One>(path).filter(({ kind }) => kind !== "check").map((row) => ({
    name: row.id,
    expected: [],
    run: () =>
      cachesFor[row.cache].flatMap((cache) =>
        faultsOf(row, cache).map((fault) => `${cache}: ${fault}`)
      ),
  }));
}

const NOT_REUSED = ["private: not reused", "shared: not reused", "cdn: not reused"];

export const cacheDecisions: Suite = {
  name: "cache-decisions",
  load: (root) => [
    ...casesOf(`${root}/cache-decisions/reuse.json`, faultsOfReuse),
    ...casesOf(`${root}/cache-decisions/updates.json`, faultsOfUpdate),
    ...casesOf(`${root}/cache-decisions/invalidation.json`, faultsOfInvalidation),
  ],
  differences: [
    {
      reason: "A shared cache does not hand one user's cookie to the next.",
      gives: { "headers-store-Set-Cookie": ["shared: Set-Cookie", "cdn: Set-Cookie"] },
    },
    { reason: "Only the answer to a GET is stored.", gives: { "method-POST": NOT_REUSED } },
    {
      reason: "Servers break a tie between languages by their order, so it is compared.",
      gives: { "vary-normalise-lang-order": NOT_REUSED },
    },
    {
      reason: "RFC 9111 section 4.1 lets weights choose only among responses that match.",
      gives: { "vary-normalise-lang-select": NOT_REUSED },
    },
    {
      reason:
        "The stored Date is later than If-Modified-Since, so RFC 9111 section 4.3.2 gives 200.",
      gives: { "conditional-lm-fresh-no-lm": ["shared: status 200", "cdn: status 200"] },
    },
  ],
};
