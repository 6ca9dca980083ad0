// Implements `check`, which lists the problems in a header's text.

import { describeType } from "../../internal/excerpt.ts";
import { MAX_LENGTH } from "../../internal/limits.ts";
import { type Problem, type Report, throwHeaderError } from "../../internal/errors.ts";
import { fillMessage, NO_VALID_VALUE, QUESTIONABLE } from "../../internal/report.ts";
import { CONTROL_CHARACTER_MESSAGE } from "../../encoding/text/quoting.ts";
import { hasControl, trim } from "../../encoding/text/scanner.ts";
import type { FieldFacts } from "./facts.ts";
import { isSecret } from "./secret_names.ts";

const TOO_LONG = `The value is over the limit of ${MAX_LENGTH} characters. Shorten it.`;

/** Returns the text if it is short enough to be parsed again, and throws otherwise. */
export function expectWithinLimit(text: string): string {
  return text.length > MAX_LENGTH ? throwHeaderError(TOO_LONG, "too-long") : text;
}

/** Whether a problem is an error. */
export function isError(problem: Problem): boolean {
  return problem.severity === "error";
}

/** Runs a parser and the checks that apply to every header, and collects the problems. */
export function checkText(
  facts: FieldFacts,
  parse: (text: string, report?: Report) => unknown,
  text: string,
): Problem[] {
  const field = facts.name;
  if (typeof text !== "string") {
    throwHeaderError(
      `check takes a string of header text, not ${describeType(text)}.`,
      undefined,
      field,
    );
  }
  const problems: Problem[] = [];
  const mayQuote = !isSecret(facts);
  // Text over the limit is not scanned, not even to trim it.
  const trimmed = text.length > MAX_LENGTH ? text : trim(text);
  let last: { template: string; part: string | undefined; message: string } | undefined;
  const report: Report = (severity, code, template, part) => {
    // Hostile text can repeat one problem thousands of times, and building a message is slow.
    if (last?.template !== template || last.part !== part) {
      last = {
        template,
        part,
        message: fillMessage(template, mayQuote ? part ?? trimmed : undefined),
      };
    }
    problems.push({ field, severity, code, message: last.message });
  };

  if (text.length > MAX_LENGTH) {
    report("error", "too-long", TOO_LONG);
    return problems;
  }
  if (hasControl(text)) report("error", "control-character", CONTROL_CHARACTER_MESSAGE, text);
  const value = parse(trimmed, report);
  // A warning can explain why well-formed text has no value, as when it exceeds a spec's limit.
  const isExplained = problems.some(isError) || problems.at(-1)?.code === QUESTIONABLE;
  if (value === undefined && !isExplained) {
    report("error", "unusable", NO_VALID_VALUE);
  }
  return problems;
}
