// The output for people.

import type { Problem } from "../../mod.ts";
import { printable } from "../printable.ts";
import type { Message } from "../readers/message.ts";
import { type FieldReport, fieldsOf, type Findings } from "../report.ts";
import { showValue } from "../show_value.ts";
import { countByCode, describeFields, describeFindings } from "../summary.ts";

/** The parameters of a terminal's "select graphic rendition". */
const STYLES = {
  heading: "1",
  faint: "2",
  error: "1;31",
  warning: "1;33",
  string: "32",
  literal: "35",
  name: "36",
};

const VALUE_INDENT = "    ";
const VALUE_WIDTH = 80;

type Paint = (style: keyof typeof STYLES, text: string) => string;

const withColour: Paint = (style, text) => `\x1b[${STYLES[style]}m${printable(text)}\x1b[0m`;
const withoutColour: Paint = (_style, text) => printable(text);

/** Each message with its problems, in parts, and after those of a HAR file a summary. */
export function* textOutput(findings: Findings, useColour: boolean): Iterable<string> {
  const paint = useColour ? withColour : withoutColour;
  let separator = "";
  for (const [message, problems] of findings) {
    yield `${separator}${messageLines(message, problems, paint).join("\n")}\n`;
    separator = "\n";
  }
  const isArchive = [...findings.keys()].some(({ entry }) => entry !== undefined);
  if (isArchive) yield `\n${summaryLines(findings, paint).join("\n")}\n`;
}

function messageLines(message: Message, problems: readonly Problem[], paint: Paint): string[] {
  const { start, bodyLine } = message;
  return [
    ...start ? [paint("heading", start)] : [],
    ...fieldsOf(message).flatMap((field) => fieldLines(field, paint)),
    ...problems.map((problem) => problemLine(problem, paint)),
    ...bodyLine ? [paint("faint", `(The body, from line ${bodyLine} on, was not read.)`)] : [],
  ];
}

function fieldLines(field: FieldReport, paint: Paint): string[] {
  return [
    ...field.lines.map((text) => `${paint("name", field.name)}: ${printable(text)}`),
    VALUE_INDENT + valueText(field, paint),
  ];
}

function valueText({ isKnown, value }: FieldReport, paint: Paint): string {
  if (!isKnown) return paint("faint", "(not a known field)");
  if (value === undefined) return paint("faint", "(no usable value)");
  return showValue(value, VALUE_WIDTH, VALUE_INDENT)
    .map(({ kind, text }) => kind === "plain" ? text : paint(kind, text))
    .join("");
}

function problemLine({ field, severity, code, message }: Problem, paint: Paint): string {
  const text = printable(field ? `${field}: ${message}` : message);
  return `${paint(severity, `! ${severity}:`)} ${text} ${paint("faint", `[${code}]`)}`;
}

function summaryLines(findings: Findings, paint: Paint): string[] {
  const rows = countByCode([...findings.values()].flat());
  const countWidth = Math.max(...rows.map(({ count }) => String(count).length));
  const codeWidth = Math.max(...rows.map(({ code }) => code.length));
  return [
    paint("heading", `Summary: ${describeFindings(findings)}`),
    ...rows.map((row) =>
      [
        "",
        String(row.count).padStart(countWidth),
        row.code.padEnd(codeWidth),
        paint(row.severity, row.severity.padEnd("warning".length)),
        paint("faint", describeFields(row)),
      ].join("  ").trimEnd()
    ),
  ];
}
