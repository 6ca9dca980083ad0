// The No-Vary-Search draft's examples, and WPT's: whether two URLs may share a response.
import { cacheEntry, cacheKey, consultCache } from "../../../mod.ts";
import { readRows } from "../files.ts";
import type { Suite } from "../suite.ts";

interface Row {
  readonly field: string;
  readonly a: string;
  readonly b: string;
  readonly equivalent: boolean;
}

/** The verdict of `cacheKey`, and that of a cache that has stored one URL and is asked for the other. */
function verdicts({ field, a, b }: Row): boolean[] {
  const headers = { "cache-control": "max-age=60", "no-vary-search": field };
  const entry = cacheEntry(new Request(a), new Response(null, { headers }), { shared: true });
  return [
    cacheKey(a, field) === cacheKey(b, field),
    consultCache(new Request(b), entry).action === "serve",
  ];
}

function nameOf({ field, a, b }: Row): string {
  return `${field}: ${a} and ${b}`.replaceAll("https://example.com", "");
}

export const noVarySearch: Suite = {
  name: "no-vary-search",
  load: (root) =>
    readRows<Row>(`${root}/no-vary-search/cases.json`).map((row) => ({
      name: nameOf(row),
      expected: [row.equivalent, row.equivalent],
      run: () => verdicts(row),
    })),
  differences: [{
    reason: "`params` as a boolean is read as the earlier drafts and WPT have it.",
    gives: {
      "params=?1: /a?a=1&x=1 and /a?a=2&x=1": [true, true],
      'params=?1, except=("x"): /a?a=1&x=1 and /a?a=2&x=1': [true, true],
    },
  }],
};
