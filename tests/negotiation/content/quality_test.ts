import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Accept, rankByQuality, sortByQuality, TE } from "../../../mod.ts";
import { itGives } from "../../support/tables.ts";

describe("sortByQuality", () => {
  const sorted = (text: string, ascending: boolean) =>
    sortByQuality(TE.parse(text), { ascending }).map(({ value }) => value);
  itGives(sorted, [
    ["a;q=0.5, b, c;q=0, d, e;q=0.5", false, ["b", "d", "a", "e", "c"]],
    ["a;q=0.5, b, c;q=0, d, e;q=0.5", true, ["c", "a", "e", "b", "d"]],
    ["not usable", false, []],
  ]);

  it("takes a missing weight for 1, and leaves the list as it was", () => {
    const list = [{ id: 1, q: 0.9 }, { id: 2 }];
    assertEquals(sortByQuality(list).map(({ id }) => id), [2, 1]);
    assertEquals(list.map(({ id }) => id), [1, 2]);
  });
});

describe("rankByQuality", () => {
  itGives((text: string, offers: string[]) => rankByQuality(TE.parse(text), offers), [
    ["a;q=0.5, b", ["a", "B", "c"], ["B", "a"]],
    ["*, a;q=0", ["a", "b"], ["b"]],
    ["*, c, b", ["a", "b", "c", "d"], ["c", "b", "a", "d"]],
    ["not usable", ["a", "b"], ["a", "b"]],
    // Where an empty field reads as a list, it means "none of them".
    ["", ["a", "b"], []],
  ]);

  itGives((text: string, offers: string[]) => rankByQuality(Accept.parse(text), offers), [
    ["*/*;q=0.1, a/*;q=0.5, a/b;q=0.3", ["c/d", "a/b", "a/c"], ["a/c", "a/b", "c/d"]],
    ["a/*", ["ab/c"], []],
    ["a/b", ["a/b; charset=utf-8"], ["a/b; charset=utf-8"]],
    ["a/b;v=1;q=0, a/b", ["a/b;v=1", "a/b;v=2", "a/b"], ["a/b;v=2", "a/b"]],
  ]);
});
