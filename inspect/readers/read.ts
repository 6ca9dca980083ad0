// Tells which kind of input this is, by its first lines.

import { readBlocks } from "./blocks.ts";
import { isCopiedTable, readCopiedTable } from "./copied_table.ts";
import { isTranscript, readTranscript, withoutProgress } from "./curl.ts";
import { decodeText } from "./decode.ts";
import { readHar } from "./har.ts";
import { InputError } from "./input.ts";
import { isJson, parseJson } from "./json.ts";
import { type Line, MAX_LINES, noBreakWarning, splitLines } from "./lines.ts";
import { type Message, pairUp } from "./message.ts";
import { unfence, withoutDecodedBlocks, withoutMargins } from "./paste.ts";

// deno-lint-ignore no-control-regex
const BINARY = /[\0-\x08\x0e-\x1a]/;

/** What stands above the fields in Chrome's developer tools. */
const GENERAL_SECTION = /^(?:General$|Request URL\b)/;
const INDENTED_BY_A_WEB_PAGE = /\n ?\xa0/;

/** The messages in a file or a paste. Throws `InputError` if it is of no known kind, or damaged. */
export function readMessages(input: Uint8Array | string): Message[] {
  const text = typeof input === "string" ? input : decodeText(input);
  // A HAR file may be far too large to take apart into lines.
  if (isJson(text) && !INDENTED_BY_A_WEB_PAGE.test(text)) {
    return readHar(parseJson(text.replace(/^\uFEFF+/, "").trimEnd(), 1), 1);
  }

  const lines = splitLines(text).map(withoutProgress);
  const messages = unfence(lines).flatMap((piece) => readPiece(withoutMargins(piece)));
  if (!messages.length) throw new InputError(1, "there are no fields in it");
  if (lines.length > MAX_LINES && !messages.at(-1)!.bodyLine) {
    throw new InputError(
      "too large",
      `the limit is ${MAX_LINES} lines; leave out the bodies, as curl -o /dev/null does`,
    );
  }
  // A HAR file says itself which request a response answers.
  pairUp(messages.filter(({ entry }) => entry === undefined));
  return messages;
}

function readPiece(lines: readonly Line[]): Message[] {
  const [first] = lines;
  if (!first) return [];
  if (BINARY.test(first.text)) {
    throw new InputError(first.number, "this is binary data; if it is compressed, unpack it first");
  }
  if (GENERAL_SECTION.test(first.text)) {
    throw new InputError(
      first.number,
      "this is the browser's summary of a request; copy only its response headers or request headers",
    );
  }
  if (isJson(first.text)) return readPastedJson(lines, first.number);
  if (isTranscript(lines)) return readTranscript(lines);
  const fields = withoutDecodedBlocks(lines);
  return isCopiedTable(fields) ? [readCopiedTable(fields)] : readBlocks(fields);
}

function readPastedJson(lines: readonly Line[], firstLine: number): Message[] {
  const json = parseJson(lines.map(({ text }) => text).join("\n"), firstLine);
  const messages = readHar(json, firstLine);
  const spaced = lines.find(({ hadNoBreakSpace }) => hadNoBreakSpace);
  if (spaced) messages[0]!.problems.push(noBreakWarning("", spaced.number));
  return messages;
}
