import { offTheWire } from "./values.ts";

/**
 * Text of any length: an opening that gets a parser to the part under test, a unit that is
 * repeated, and an ending. In the unit, `#` becomes a counter and `@` a name that never repeats.
 */
export type Shape = readonly [opening: string, unit: string, ending?: string];

/** A shape as a table cell. */
export function nameOf([opening, unit, ending = ""]: Shape): string {
  return `\`${JSON.stringify(`${opening}{${unit}}${ending}`).slice(1, -1)}\``;
}

/** Flat text of the shape: as many units as fit in `length`, but at least one. */
export function textOf([opening, unit, ending = ""]: Shape, length: number): string {
  let text = opening;
  for (let n = 0;; n++) {
    const next = unit.replaceAll("#", `${n}`).replaceAll("@", lettersOf(n));
    if (n && text.length + next.length + ending.length > length) return offTheWire(text + ending);
    text += next;
  }
}

/** The shortest lower-case name for each `n`, since every grammar takes letters. */
export function lettersOf(n: number): string {
  return (n >= 26 ? lettersOf(Math.floor(n / 26) - 1) : "") + String.fromCharCode(97 + n % 26);
}
