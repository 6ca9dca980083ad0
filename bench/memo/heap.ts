import { getHeapSpaceStatistics } from "node:v8";

/** Given by V8's `--expose-gc`. */
declare const gc: () => void;

/** The bytes that survive a full collection, less the machine code of the optimising compiler. */
export function retainedBytes(): number {
  // The engine holds on to the last text that a regular expression matched.
  /a/.test("a");
  gc();
  return getHeapSpaceStatistics()
    .filter(({ space_name }) => !/code|trusted/.test(space_name))
    .reduce((sum, space) => sum + space.space_used_size, 0);
}
