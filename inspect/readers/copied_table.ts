// A selection from the table in a browser's developer tools: each name on one line, and its value
// on the next.

import { isToken } from "../../mod.ts";
import { knownField } from "../known_fields.ts";
import { InputError } from "./input.ts";
import type { Line } from "./lines.ts";
import { type Message, toMessage } from "./message.ts";

/** The name that stands alone on a line, with or without a colon after it. */
function nameOn({ text }: Line): string | undefined {
  const name = text.replace(/:$/, "");
  return isToken(name.replace(/^:/, "")) ? name : undefined;
}

export function isCopiedTable(lines: readonly Line[]): boolean {
  const [first, second] = lines;
  if (!first || !second || !nameOn(first)) return false;
  // An ordinary block can start with an empty or a folded field.
  if (first.text.endsWith(":") && /^(?:\s|$|[\w-]+:(?: |$))/.test(second.text)) return false;
  // Any list of words would pass for names and values, so one of the names must be a known one.
  return lines.some((line) => line.text.startsWith(":") || knownField(nameOn(line) ?? ""));
}

export function readCopiedTable(lines: readonly Line[]): Message {
  const fields: Line[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]!;
    if (!line.text) continue;
    const name = nameOn(line);
    if (!name) {
      throw new InputError(line.number, "expected a field's name alone, with its value below it");
    }
    // An empty value may have left no line of its own.
    const next = lines[at + 1];
    if (!next || line.text.endsWith(":") && next.text.endsWith(":") && nameOn(next)) {
      fields.push({ ...line, text: `${name}:` });
    } else {
      fields.push({ ...next, text: `${name}: ${next.text.trim()}` });
      at++;
    }
  }
  return toMessage(fields);
}
