// Reads suite files. Nothing may be empty, or a damaged copy would pass with fewer cases.

/** Gets each JSON value, and for a primitive the text that it was read from. */
export type Reviver = (key: string, value: unknown, context?: { source?: string }) => unknown;

export function readJson<Data>(path: string, reviver?: Reviver): Data {
  return JSON.parse(Deno.readTextFileSync(path), reviver);
}

export function readRows<Row>(path: string, reviver?: Reviver): readonly Row[] {
  return nonEmpty(readJson<Row[]>(path, reviver), path);
}

export function nonEmpty<Row>(rows: readonly Row[], source: string): readonly Row[] {
  if (!Array.isArray(rows) || !rows.length) throw new Error(`${source} holds no cases`);
  return rows;
}
