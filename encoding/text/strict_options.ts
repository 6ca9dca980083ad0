// Options that decide whom to trust. One that was passed over would leave a hole, so none is.

import { EMPTY } from "../base/data.ts";
import { excerpt } from "../base/excerpt.ts";
import { optionsOf } from "../base/expect.ts";
import { refuse, refuseValue } from "../base/problem.ts";
import { nearestWord } from "./spelling.ts";

/** The options, which may have no key but the `known`. `synonyms` gives ours for other libraries' keys. */
export function strictOptions<Options extends object>(
  given: Options | undefined,
  known: readonly (keyof Options & string)[],
  synonyms: Readonly<Record<string, keyof Options & string>> = EMPTY,
): Partial<Options> {
  const options = optionsOf(given);
  for (const key of Object.keys(options)) {
    if ((known as readonly string[]).includes(key)) continue;
    const nearest = nearestWord(key, [...known, ...Object.keys(synonyms)]);
    const meant = nearest && Object.hasOwn(synonyms, nearest) ? synonyms[nearest] : nearest;
    const cure = meant ? `write ${meant}` : `the options are ${known.join(", ")}`;
    refuse(`${excerpt(key)} is not an option; ${cure}`);
  }
  return options;
}

/** An option that must be a boolean, since the text "false" would count as true. */
export function expectBoolean(value: unknown, what: string): boolean {
  return typeof value === "boolean" ? value : refuseValue(value, `${what} must be true or false`);
}
