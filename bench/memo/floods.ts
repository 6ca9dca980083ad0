import { lettersOf, nameOf } from "../shapes.ts";
import { id } from "../values.ts";
import { asSlice, COSTLY, distinctTexts } from "./inputs.ts";
import type { Negotiator } from "./paths.ts";

/** A run of distinct values of one kind. */
export interface Flood {
  readonly name: string;
  readonly count: number;
  /** Sends the `n`th value. It gives nothing back, as a result in hand would count as retained. */
  send(n: number): void;
}

const VALUES = 1_000_000;

/**
 * Most values are short, as those make the most entries. Longer ones come in numbers that still
 * fill a memo many times over, and the longest show that a key's length is bounded.
 */
const COUNTS: readonly (readonly [length: number, count: number])[] = [
  [20, Math.ceil(VALUES / COSTLY.length)],
  [200, 12_000],
  [2000, 1500],
  [8000, 400],
  [20_000, 130],
];

/** Over a million distinct texts, for whatever reads them. */
export function textFloods(read: (text: string) => unknown): Flood[] {
  const floods = COSTLY.flatMap((shape) =>
    COUNTS.map(([length, count]): Flood => {
      const text = distinctTexts(shape, length);
      return { name: `${nameOf(shape)} up to ${length}`, count, send: (n) => void read(text(n)) };
    })
  );
  const sliced = (n: number): void => void read(asSlice(`application/${id(n)}`));
  return [...floods, { name: "slices of 100 KB strings", count: 3000, send: sliced }];
}

/** The texts, and then lists of offers that never repeat, as a server might make them of input. */
export function negotiatorFloods({ choose, prefix }: Negotiator): Flood[] {
  const offers = [`${prefix}a`, `${prefix}b`];
  const ask = (n: number, offers: string[]): void => void choose({ get: () => id(n) }, offers);
  const lists = [2, 20, 100, 200, 2000].map((size): Flood => {
    const rest = Array.from({ length: size - 1 }, (_, at) => prefix + lettersOf(at % 26));
    return {
      name: `lists of ${size} offers`,
      count: size > 200 ? 200 : 20_000,
      send: (n) => ask(n, [prefix + lettersOf(n), ...rest]),
    };
  });
  const sliced = (n: number): void => ask(n, [asSlice(`${prefix}${lettersOf(n)}-sliced-offer`)]);
  return [
    ...textFloods((text) => choose({ get: () => text }, offers)),
    ...lists,
    { name: "offers sliced from 100 KB strings", count: 3000, send: sliced },
  ];
}
