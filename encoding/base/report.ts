// What a parser tells its sink. The field fills in `{part}`: quoted, or as "the value" if it is secret.

import { excerpt, tame } from "./excerpt.ts";
import { refuseDiscreetly, type Report } from "./problem.ts";

/** The code of a warning that changes nothing: the text is read, and written, as it is. */
export const QUESTIONABLE = "questionable";

/** The code of what {@linkcode untidy} reports. `check` leaves it out. */
export const UNTIDY = "untidy";

/** What is said of text that gives no value, and no other reason. */
export const NOTHING_USABLE = "holds nothing usable (in {part}); give a value, or leave it out";

/** Reports text that is not `expected`, and gives what a parser returns for it. */
export function ignore(report: Report | undefined, expected: string, part?: string): undefined {
  report?.("error", "invalid-syntax", `expected ${expected} (in {part})`, part);
}

/** Like {@linkcode ignore}, for a mistake that is known. The message goes on from the part: `has a path; remove it`. */
export function ignoreBecause(
  report: Report | undefined,
  message: string,
  part?: string,
): undefined {
  report?.("error", "invalid-syntax", `{part} ${message}`, part);
}

/** Reports text that is not `expected`, but whose meaning is clear. A setter writes it repaired. */
export function repair(report: Report | undefined, expected: string, part?: string): void {
  report?.("warning", "loose-syntax", `expected ${expected} (in {part})`, part);
}

/** Reports text that is probably a mistake, but has no certain repair. A setter writes it as given. The message goes on from the part. */
export function doubt(report: Report | undefined, message: string, part?: string): void {
  report?.("warning", QUESTIONABLE, `{part} ${message}`, part);
}

/**
 * Notes what the grammar allows, so that every recipient reads it, but a sender must not write, such
 * as an empty member. It is no problem of the text, but a setter writes the text without it.
 */
export function untidy(report: Report | undefined, expected: string): void {
  report?.("warning", UNTIDY, `expected ${expected}`);
}

/** Reports a repeat that was dropped. Nothing is lost when it is the `same` as what was kept. */
export function repeated(report: Report | undefined, what: string, same: boolean): void {
  report?.(same ? "warning" : "error", "duplicate", `${what} is repeated (in {part}); keep one`);
}

/** A message with its `{part}` filled in. Without text to quote, it speaks of "the value". */
export function fillPart(message: string, part?: string): string {
  return tame(message).replace("{part}", () => part === undefined ? "the value" : excerpt(part));
}

/** A sink for one part of the text, such as a member, which its problems then name. */
export function about(
  report: Report | undefined,
  text: string | (() => string),
): Report | undefined {
  if (!report) return undefined;
  // Made once, since a long member can have as many faults as it has parameters.
  let made: string | undefined;
  return (severity, code, message, part) =>
    report(severity, code, message, part ?? (made ??= typeof text === "string" ? text : text()));
}

/** The sink of a writer that checks its input with a parser: the first error throws. */
export const refuseErrors: Report = (severity, code, message, part) => {
  if (severity === "error") refuseDiscreetly(fillPart(message), fillPart(message, part), code);
};

/** What a parser makes of a writer's input. An error in it throws, and names the text. */
export function parseOrRefuse<Value>(
  parse: (text: string, report?: Report) => Value | undefined,
  text: string,
): Value {
  const report = about(refuseErrors, text)!;
  const value = parse(text, report);
  if (value === undefined) report("error", "unusable", NOTHING_USABLE);
  return value!;
}

/** A sink that passes on errors alone, for text that a repair would make worse. */
export function errorsOnly(report: Report | undefined): Report | undefined {
  if (!report) return undefined;
  return (severity, ...rest) => {
    if (severity === "error") report(severity, ...rest);
  };
}
