import { ignore, refuse, repair, type Report } from "../base/problem.ts";
import { DIGIT, isAll } from "./scanner.ts";

/** Whether the text is one or more digits. */
export function isDigits(text: string): boolean {
  return isAll(text, DIGIT);
}

/** Reads digits as a whole number, if one can hold them exactly. */
export function parseInteger(text: string, report?: Report): number | undefined {
  return isDigits(text) && Number.isSafeInteger(+text) ? +text : ignore(report, "a whole number");
}

/** Reads delta-seconds. More than a number can hold is 2^31, by RFC 9111 section 1.2.2. */
export function parseSeconds(text: string, report?: Report): number | undefined {
  if (!isDigits(text)) return ignore(report, "a whole number of seconds");
  if (Number.isSafeInteger(+text)) return +text;
  repair(report, "a smaller number of seconds");
  return 2 ** 31;
}

/** Reads a decimal number with no sign and no exponent. */
export function parseDecimal(text: string, report?: Report): number | undefined {
  if (!/^(?:\d+(?:\.\d+)?|\.\d+)$/.test(text) || +text > Number.MAX_SAFE_INTEGER) {
    return ignore(report, "a number from 0 up");
  }
  // Anything smaller would be written back with an exponent.
  return +text < 1e-6 ? 0 : +text;
}

/** Writes a whole number from 0 up; `what` names it in the error. */
export function formatInteger(value: unknown, what: string): string {
  return Number.isSafeInteger(value) && (value as number) >= 0
    ? `${value}`
    : refuse(`${what} must be a whole number from 0 up`);
}

/** Writes a whole number from 0 to `max`. */
export function formatBounded(value: number, what: string, max: number): string {
  return Number.isSafeInteger(value) && value >= 0 && value <= max
    ? `${value}`
    : refuse(`${what} must be a whole number from 0 to ${max}`);
}
