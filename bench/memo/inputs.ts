import { lettersOf, type Shape } from "../shapes.ts";
import { scramble } from "../values.ts";

/**
 * Shapes that make the most objects of the fewest characters. `$` is a word that no other value
 * has, and `?` any one letter. Distinct names cost most, since a record of them needs its own table.
 */
// deno-fmt-ignore
export const COSTLY: readonly Shape[] = [
  ["$", ",?"], ["$", ",@"], ["$", ",?;?"], ["$", ",@=1"], ["$", ";@"], ["$", " @"], ["$ a", ",@ ?"],
  ["$=(", "? ", ")"], ["$", ",(?)"], ["$/b", ";@=1"], ["$/b", ",?/?"], ["$/b", ",?/?;?=1"],
  ['$/b;c="報', "\\?", '"'], ['private="$', ",@", '"'], ["$;filename*=utf-8''", "%E5%A0%B1?"],
  ["<$>;rel=a", ",<>;rel=?;?"], ['<$>;rel="a', " @", '"'], ["for=$", ",?=1"], ['"$"', ',"?"'],
];

/**
 * Makes the `n`th text of a shape, between half of `length` and all of it. Texts differ all along,
 * and in length: a memo that hashes only some characters would put near copies in one slot.
 */
export function distinctTexts(
  [opening, unit, ending = ""]: Shape,
  length: number,
): (n: number) => string {
  const [before, after] = opening.split("$");
  const pieces = unit.split(/([@?])/).filter(Boolean);
  return (n) => {
    const seed = scramble(n);
    const goal = length / 2 + seed % (length / 2);
    let text = before + lettersOf(n) + after;
    for (let name = (seed >>> 16) % 26; text.length < goal; name++) {
      for (const piece of pieces) {
        if (piece === "?") text += lettersOf(scramble(seed + text.length) % 26);
        else text += piece === "@" ? lettersOf(name) : piece;
      }
    }
    return text + ending;
  };
}

/** The text as a slice of a large string, all of which stays alive for as long as the slice does. */
export function asSlice(text: string): string {
  return (text + " ".repeat(100_000)).slice(0, text.length);
}
