import { assertEquals } from "@std/assert";
import { it } from "@std/testing/bdd";
import { reader } from "../../support/messages.ts";
import { show } from "../../support/tables.ts";

type Row = [text: string | undefined, offers: string[], ranked: string[]];
type Decide<Result> = (from: ReturnType<typeof reader>, offers: string[]) => Result;

/** Makes a table for one field, whose rows hold a `rank…` and its `negotiate…` to the same order. */
export function rankingTable(
  field: string,
  negotiate: Decide<string | undefined>,
  rank: Decide<string[]>,
): (rows: Row[]) => void {
  return (rows) => {
    for (const [text, offers, ranked] of rows) {
      it(`${show(text)} ranks ${show(offers)}`, () => {
        const from = reader(text === undefined ? {} : { [field]: text });
        assertEquals(rank(from, offers), ranked);
        // Often enough for the answer to be remembered.
        for (let round = 0; round < 30; round++) assertEquals(negotiate(from, offers), ranked[0]);
      });
    }
  };
}
