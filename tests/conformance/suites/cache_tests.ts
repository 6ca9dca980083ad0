// cache-tests: whether a cache reuses a stored response.
import { freshness } from "../../../mod.ts";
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

function isFresh({ headers, elapsed }: Row, shared: boolean): boolean {
  const lines = headers.map((
    [name, value],
  ) => [name, typeof value === "number" ? after(value).toUTCString() : value]);
  const response = new Response(null, { headers: lines });
  return freshness(response, { shared, responseTime: after(0), now: after(elapsed) }).fresh;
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
          expected: modes.map(() => row.reused),
          run: () => modes.map((shared) => isFresh(row, shared)),
        };
      }),
};
