// Problems, counted by their codes.

import type { Problem } from "../mod.ts";
import type { Findings } from "./report.ts";

/** How often one code was found with one severity. */
export interface Count {
  readonly severity: Problem["severity"];
  readonly code: string;
  count: number;
  /** The fields in which it was found. */
  readonly fields: Set<string>;
}

/** A row for each code: errors before warnings, and the most frequent first. */
export function countByCode(problems: Iterable<Problem>): Count[] {
  const counts = new Map<string, Count>();
  for (const { severity, code, field } of problems) {
    const key = `${severity} ${code}`;
    const row = counts.get(key) ?? { severity, code, count: 0, fields: new Set<string>() };
    row.count++;
    if (field) row.fields.add(field);
    counts.set(key, row);
  }
  return [...counts.values()].sort((first, second) =>
    first.severity.localeCompare(second.severity, "en") || second.count - first.count ||
    first.code.localeCompare(second.code, "en")
  );
}

/** A number with its noun: "1 error", "2 errors". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** "2 errors and 1 warning", or "no problems". */
export function describeProblems(problems: readonly Problem[]): string {
  const errors = problems.filter(({ severity }) => severity === "error").length;
  const warnings = problems.length - errors;
  const parts = [errors && counted(errors, "error"), warnings && counted(warnings, "warning")];
  return parts.filter(Boolean).join(" and ") || "no problems";
}

/** "2 errors in 5 requests" for a HAR file, and "2 errors in 1 message" for any other input. */
export function describeFindings(findings: Findings): string {
  const entries = new Set([...findings.keys()].flatMap(({ entry }) => entry ?? []));
  const extent = entries.size
    ? counted(entries.size, "request")
    : counted(findings.size, "message");
  return `${describeProblems([...findings.values()].flat())} in ${extent}`;
}

const MAX_NAMED_FIELDS = 3;

/** The first few fields of a row, and how many more there are. */
export function describeFields({ fields }: Count): string {
  const named = [...fields].slice(0, MAX_NAMED_FIELDS);
  const more = fields.size - named.length;
  return named.join(", ") + (more ? ` and ${more} more` : "");
}
