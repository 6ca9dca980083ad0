// Text to numbered lines, without what a terminal or a web page added to them.

import type { Problem } from "../../mod.ts";

/** A line of the input, with the number that an editor shows for it. */
export interface Line {
  readonly number: number;
  readonly text: string;
  /** Whether no-break spaces in it were replaced. */
  readonly hadNoBreakSpace?: boolean;
}

/** Far more than any header text has, and few enough to hold in memory. */
export const MAX_LINES = 1_000_000;

/** The colours and links that curl writes to a terminal, and that `script` and CI logs keep. */
// deno-lint-ignore no-control-regex
const STYLE = /\x1b\[[\d;]*m|\x1b\]8;;[^\x1b]*\x1b\\/g;

const NO_BREAK_SPACE = /[\xa0\u2007\u202f]/g;
const QUOTED = /"[^"]*"/g;

/** The lines of a text, up to one past {@linkcode MAX_LINES}. */
export function splitLines(text: string): Line[] {
  // A Windows program that writes CRLF in text mode ends each line with CR CR LF.
  const end = text.includes("\n") ? /\r{0,2}\n/ : /\r/;
  return text.split(end, MAX_LINES + 1).map((line, index) =>
    withPlainSpaces(index + 1, line.replace(/^\uFEFF+/, "").replace(STYLE, "").trimEnd())
  );
}

/** A line that has no-break spaces only between quotes, as in a filename, was sent with them. */
function withPlainSpaces(number: number, text: string): Line {
  const plain = text.replace(NO_BREAK_SPACE, " ");
  const isAsSent = plain === text || plain.replace(QUOTED, "") === text.replace(QUOTED, "");
  return isAsSent ? { number, text } : { number, text: plain, hadNoBreakSpace: true };
}

/** The warning for a line whose no-break spaces were replaced. */
export function noBreakWarning(field: string, lineNumber: number): Problem {
  const message = `line ${lineNumber} has no-break spaces, as text copied from a web page does; ` +
    "they were read as spaces, but must not be sent";
  return { field, severity: "warning", code: "no-break-space", message };
}
