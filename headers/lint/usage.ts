// Fields that are in the wrong place, or out of use.

import type { FieldFacts } from "../core/facts.ts";
import type { Reporting } from "./rules.ts";

/** Reports a field that is deprecated, or goes the wrong way. */
export function lintUsage(message: Reporting, { name, direction, deprecated }: FieldFacts): void {
  const { headers, status, isRequest, report } = message;
  const isMisplaced = isRequest
    ? direction === "response"
    : status !== undefined && direction === "request";
  if (isMisplaced) {
    const here = isRequest ? "request" : "response";
    report(name, "warning", "wrong-direction", `means nothing in a ${here}; remove it`);
  }
  if (deprecated && !deprecated.isStillOfUse?.(headers, status)) {
    const cure = deprecated.successor ? `use ${deprecated.successor}` : "remove it";
    report(name, "warning", "deprecated", `is deprecated; ${cure}`);
  }
}
