// Deep nesting, huge numbers, and text past the size limit. Each check throws when it fails.
import { type AnyField, HeaderError } from "../../mod.ts";
import { offTheWire } from "../values.ts";
import { HUGE_NUMBERS, nested } from "./inputs.ts";
import { sourceOf, type Subject } from "./subjects.ts";
import { callOf, least, time } from "./timing.ts";

/** The documented limit, written out so that a change to the library's own constant is noticed. */
const LIMIT = 131_072;
const TRIES = 8;
const PAIRS = 31;

/** Far more than a short text needs, and far less than a bit for each unit of the least number. */
const MAX_BYTES = 100_000;
const MAX_MILLISECONDS = 1;

/** Brackets nested up to the size limit, by name. */
export const NESTED: ReadonlyMap<string, string> = nested(LIMIT);

const JUST_OVER = offTheWire("a".repeat(LIMIT + 1));
const FAR_OVER = offTheWire("a".repeat(LIMIT * 64));

function heldBytes(): number {
  const { heapUsed, external } = Deno.memoryUsage();
  return heapUsed + external;
}

/** The bytes that a call allocates, on the heap or in buffers. */
function allocation(call: () => void): number {
  const before = heldBytes();
  call();
  const bytes = heldBytes() - before;
  // A collection during the call hides what it allocated.
  return bytes < 0 ? Infinity : bytes;
}

/** Text of the same shape and length, whose numbers are all 1. */
function withSmallNumbers(text: string): string {
  return text.replace(/\d{2,}/g, (digits) => "1".padStart(digits.length, "0"));
}

function bytesTakenBy(call: () => void, subject: Subject, text: string): number {
  if (!subject.hasFixedCost) return least(() => allocation(call), TRIES, MAX_BYTES / 10);
  const harmless = callOf(subject, withSmallNumbers(text))!;
  // The compiler and the collector can raise either reading, so noise goes both ways.
  const differences = Array.from({ length: PAIRS }, () => allocation(call) - allocation(harmless));
  const usable = differences.filter(Number.isFinite).sort((a, b) => a - b);
  return usable[usable.length >> 1] ?? Infinity;
}

/** A huge index or range costs neither memory nor time. Gives the most bytes that a call took. */
export function checkHugeNumbers(subject: Subject): number {
  let most = 0;
  for (const text of HUGE_NUMBERS) {
    const call = callOf(subject, text);
    if (!call) continue;
    const milliseconds = least(() => time(call), TRIES, MAX_MILLISECONDS);
    const bytes = bytesTakenBy(call, subject, text);
    if (bytes > MAX_BYTES || milliseconds > MAX_MILLISECONDS) {
      throw new Error(`${text} takes ${bytes} bytes and ${milliseconds.toFixed(2)} ms`);
    }
    most = Math.max(most, bytes);
  }
  return most;
}

/** {@linkcode checkHugeNumbers} without the clock. */
export function checkHugeAllocation(subject: Subject): void {
  for (const text of HUGE_NUMBERS) {
    const call = callOf(subject, text);
    const bytes = call ? bytesTakenBy(call, subject, text) : 0;
    if (bytes > MAX_BYTES) throw new Error(`${text} takes ${bytes} bytes`);
  }
}

/** Text 64 times the limit is refused as fast as text just over it. Gives the milliseconds. */
export function checkRefusalTime(subject: Subject): number {
  const [near, far] = [JUST_OVER, FAR_OVER].map((text) => {
    const call = callOf(subject, text)!;
    return least(() => time(call), TRIES);
  }) as [number, number];
  // The constant covers the clock's grain; even the fastest scan of 8 MB takes longer.
  if (far > near * 4 + 0.02) throw new Error(`refusing 8 MB takes ${far.toFixed(3)} ms`);
  return far;
}

/** Past the limit `get` gives nothing, and `check` and `require` say why. */
export function checkRefusal(field: AnyField): void {
  const namesLimit = (problems: ReturnType<AnyField["check"]>): boolean =>
    problems.some(({ code }) => code === "too-long");
  const from = sourceOf(field.name, JUST_OVER);
  if (field.get(from) !== undefined) throw new Error("get gives a value");
  if (!namesLimit(field.check(JUST_OVER))) throw new Error("check does not name the limit");
  try {
    field.require(from);
  } catch (error) {
    if (error instanceof HeaderError && namesLimit(error.problems)) return;
  }
  throw new Error("require does not name the limit");
}
