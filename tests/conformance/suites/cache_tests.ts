// cache-tests: whether a cache reuses a stored response.
import { cacheEntry, consultCache, freshness } from "../../../mod.ts";
import { readRows } from "../files.ts";
import type { Suite } from "../suite.ts";

interface Row {
  readonly id: string;
  readonly kind: "required" | "optimal" | "check";
  readonly cache: "any" | "shared" | "private";
  /** A number is a date, that many seconds after the response. */
  readonly headers: readonly (readonly [string, string | number])[];
  readonly elapsed: number;
  readonly reused: boolean;
}

/** Fixed, since some cases hold dates that must be in the future. */
const RESPONSE_TIME = Date.UTC(2026, 0, 1);

function after(seconds: number): Date {
  return new Date(RESPONSE_TIME + seconds * 1000);
}

/** The verdict of `freshness`, and that of a cache that stores the response and is asked again. */
function verdicts({ headers, elapsed }: Row, shared: boolean): boolean[] {
  const lines = headers.map((
    [name, value],
  ) => [name, typeof value === "number" ? after(value).toUTCString() : value]);
  const response = new Response(null, { headers: lines });
  const request = new Request("https://example.com/");
  const options = { shared, responseTime: after(0) };
  const now = after(elapsed);
  return [
    freshness(response, { ...options, now }).fresh,
    consultCache(request, cacheEntry(request, response, options), { now }).action === "serve",
  ];
}

export const cacheTests: Suite = {
  name: "cache-tests",
  load: (root) =>
    readRows<Row>(`${root}/cache-tests/cases.json`)
      // These are survey questions with no right answer; some contradict each other.
      .filter(({ kind }) => kind !== "check")
      .map((row) => {
        const modes = row.cache === "any" ? [false, true] : [row.cache === "shared"];
        return {
          name: row.id,
          expected: modes.map(() => [row.reused, row.reused]),
          run: () => modes.map((shared) => verdicts(row, shared)),
        };
      }),
};
