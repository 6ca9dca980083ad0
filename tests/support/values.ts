// Walks and changes the plain data that fields give.

/** The keys that lead to a part of a value. */
export type Path = readonly string[];

/** Whether a value has parts: it is an array or a record, not a date or bytes. */
export function isBranch(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null &&
    !(value instanceof Date || value instanceof Uint8Array);
}

/** A value and all its parts, each with its path. */
export function partsOf(value: unknown, path: Path = []): [Path, unknown][] {
  const children = isBranch(value) ? Object.entries(value) : [];
  return [[path, value], ...children.flatMap(([key, child]) => partsOf(child, [...path, key]))];
}

/** The parts of a value that have none of their own. */
export function leavesOf(value: unknown): [Path, unknown][] {
  return partsOf(value).filter(([, part]) => !isBranch(part));
}

/** A copy of a value with another part at a path. */
export function replaceAt(value: unknown, [key, ...rest]: Path, part: unknown): unknown {
  if (key === undefined) return part;
  const branch = value as Record<string, unknown>;
  const changed = { [key]: replaceAt(branch[key], rest, part) };
  return Array.isArray(value) ? Object.assign([...value], changed) : { ...branch, ...changed };
}
