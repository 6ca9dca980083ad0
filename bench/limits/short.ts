// The part of the limits benchmark that does not depend on timing, for CI. Each call meets a few of the
// large shapes and nestings, in turn, and must neither throw nor outgrow the heap.
import { checkHugeAllocation, checkRefusal, NESTED } from "./extremes.ts";
import { SIZED } from "./growth.ts";
import { ALL_FIELDS, subjects } from "./subjects.ts";
import { callOf } from "./timing.ts";

const SHAPES_EACH = 2;

const shapes = SIZED.map(({ name, large }) => [name, large] as const);
const nestings = [...NESTED];
let passed = 0;
let failed = 0;

function attempt(name: string, check: () => void): void {
  try {
    check();
    passed++;
  } catch (error) {
    failed++;
    console.log(`${name}: ${String(error).slice(0, 200)}`);
  }
}

subjects.forEach((subject, index) => {
  const chosen = Array.from(
    { length: SHAPES_EACH },
    (_, at) => shapes[(index * SHAPES_EACH + at) % shapes.length]!,
  );
  for (const [shape, text] of [...chosen, nestings[index % nestings.length]!]) {
    const call = callOf(subject, text);
    if (call) attempt(`${subject.name}, ${shape}`, call);
  }
  attempt(`${subject.name}, huge numbers`, () => checkHugeAllocation(subject));
});
for (const field of ALL_FIELDS) attempt(`${field.name}, past the limit`, () => checkRefusal(field));

console.log(`${passed} passed, ${failed} failed`);
Deno.exitCode = failed ? 1 : 0;
