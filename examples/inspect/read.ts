// Tells which kind of input this is, by its first lines.

import { readBlocks } from "./blocks.ts";
import { isCopiedTable, readCopiedTable } from "./copied_table.ts";
import { isTranscript, readTranscript, withoutProgress } from "./curl.ts";
import { readHar } from "./har.ts";
import { parseJson } from "./json.ts";
import { InputError, readLines } from "./lines.ts";
import type { Message } from "./message.ts";

/** The command that is often pasted along with its output. */
const PROMPT = /^(?:\$|PS [^>]*>) /;

/** The messages in a file. Throws `InputError` if it is of no known kind, or damaged. */
export function readMessages(bytes: Uint8Array): Message[] {
  const all = readLines(bytes).map(withoutProgress);
  const first = all.find(({ text }) => text && !PROMPT.test(text));
  if (!first) throw new InputError(1, "there are no fields in it");
  // deno-lint-ignore no-control-regex
  if (/[\0-\x08\x0e-\x1a]/.test(first.text)) {
    throw new InputError(first.number, "this is binary data; if it is compressed, unpack it first");
  }

  // Text from a mail or a Markdown file is indented as a whole; more indentation folds a line.
  const indent = /^\s*/.exec(first.text)![0];
  const lines = all.slice(first.number - 1).map(({ number, text }) => ({
    number,
    text: text.startsWith(indent) ? text.slice(indent.length) : text,
  }));

  if (/^(?:\{|\[\s*(?:$|[{"]))/.test(lines[0]!.text)) {
    return readHar(parseJson(lines), first.number);
  }
  if (isTranscript(lines)) return readTranscript(lines);
  if (isCopiedTable(lines)) return [readCopiedTable(lines)];
  return readBlocks(lines);
}
