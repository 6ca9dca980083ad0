import {
  type AnyField,
  extraFields,
  fields,
  negotiateCharset,
  negotiateEncoding,
  negotiateLanguage,
  negotiateType,
} from "../../mod.ts";
import { COSTLY, distinctTexts } from "./inputs.ts";

/** A negotiator, which remembers both its choices and the lists of offers that it has met. */
export interface Negotiator {
  readonly name: string;
  /** What makes an offer of a word. */
  readonly prefix: string;
  choose(from: { get(name: string): string }, offers: readonly string[]): unknown;
}

export const NEGOTIATORS: readonly Negotiator[] = [
  { name: "negotiateType", prefix: "a/", choose: negotiateType },
  { name: "negotiateLanguage", prefix: "en-", choose: negotiateLanguage },
  { name: "negotiateEncoding", prefix: "", choose: negotiateEncoding },
  { name: "negotiateCharset", prefix: "", choose: negotiateCharset },
];

/** More repeats than a memo could reasonably want before it stores a value. */
const REPEATS = 300;

/** The object that `parse` gives twice in a row for a text, if it ever does. */
function sharedValue({ parse }: AnyField, text: string): unknown {
  let last: unknown;
  for (let count = 0; count < REPEATS; count++) {
    const value = parse(text);
    if (typeof value !== "object") break;
    if (value === last) return value;
    last = value;
  }
  return undefined;
}

/**
 * The fields that remember what they read. They are found by their behaviour, so that no list can
 * fall behind: they share one value for one text and, unlike a constant, another for the next.
 */
export function findMemoisedFields(): AnyField[] {
  const samples = COSTLY.map((shape) => distinctTexts(shape, 40));
  return [...fields, ...extraFields].filter((field) =>
    samples.some((text) => {
      const [first, second] = [0, 1].map((n) => sharedValue(field, text(n)));
      return first && second && first !== second;
    })
  );
}
