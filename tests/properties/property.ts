import { it } from "@std/testing/bdd";
import { HeaderError } from "../../mod.ts";
import * as fc from "fast-check";

/** Tries a property on some inputs, and rejects with the smallest one for which it fails. */
export type Property = (options: { seed: number; numRuns: number }) => Promise<void>;

/** Properties, by the sentence that each one stands for. */
export type Properties = Record<string, Property>;

/** A property of one input, which holds unless `check` throws. */
export function forAll<Input>(
  inputs: fc.Arbitrary<Input>,
  check: (input: Input) => void,
): Property {
  return (options) => fc.assert(fc.property(inputs, check), options);
}

/** Declares one `it` for each property. The seed is fixed, so that a run can be repeated. */
export function itHolds(properties: Properties, numRuns: number): void {
  for (const [name, property] of Object.entries(properties)) {
    it(name, () => property({ seed: 9110, numRuns }));
  }
}

/** What a writer gives, or `undefined` if it refuses. Any other error is thrown. */
export function unlessRefused<Result>(write: () => Result): Result | undefined {
  try {
    return write();
  } catch (error) {
    if (error instanceof HeaderError) return undefined;
    throw error;
  }
}
