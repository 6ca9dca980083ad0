/**
 * Data as text that is equal only for equal data. Key order and prototypes do not count, and an
 * `undefined` property is an absent one.
 */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date) return `Date(${value.toJSON()})`;
  if (value instanceof Uint8Array) return `Bytes(${value.join(" ")})`;
  if (Array.isArray(value)) return `[${value.map(describe).join(", ")}]`;
  const properties = Object.entries(value)
    .filter(([, inner]) => inner !== undefined)
    .map(([key, inner]) => `${JSON.stringify(key)}: ${describe(inner)}`);
  return `{${properties.sort().join(", ")}}`;
}
