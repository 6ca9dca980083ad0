// Bytes to numbered lines of text, whatever the editor or shell that saved them.

import { Buffer } from "node:buffer";

/** A line of the input, with the number that an editor shows for it. */
export interface Line {
  number: number;
  text: string;
}

/** Input that can't be read. `where` is a line's number, or a path into a JSON file. */
export class InputError extends Error {
  constructor(where: number | string, cause: string) {
    super(`${typeof where === "number" ? `line ${where}` : where}: ${cause}`);
  }
}

/** The colours and links that curl writes to a terminal, and that `script` and CI logs keep. */
// deno-lint-ignore no-control-regex
const STYLE = /\x1b\[[\d;]*m|\x1b\]8;;[^\x1b]*\x1b\\/g;

export function readLines(bytes: Uint8Array): Line[] {
  // A Windows program that writes CRLF in text mode ends each line with CR CR LF.
  const end = bytes.includes(0x0a) ? /\r{0,2}\n/ : /\r/;
  return toText(bytes).split(end).map((text, index) => ({
    number: index + 1,
    text: decodeUtf8(text).replace(/^\uFEFF+/, "").replace(STYLE, "").trimEnd(),
  }));
}

/**
 * Decodes text that has one character for each byte. If it is not UTF-8, it stays Latin-1, as in a
 * browser. Each line is decoded alone, since a binary body may follow fields in UTF-8.
 */
export function decodeUtf8(text: string): string {
  if (!/[\x80-\xff]/.test(text) || /[\u0100-\uffff]/.test(text)) return text;
  try {
    const bytes = Uint8Array.from(text, (character) => character.charCodeAt(0));
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return text;
  }
}

function toText(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  return utf16 ? new TextDecoder(utf16).decode(bytes) : Buffer.from(bytes).toString("latin1");
}

/** Windows PowerShell's `>` writes UTF-16. Without a mark, the zero half of ASCII gives it away. */
function utf16Order([first, second]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe || first && second === 0) return "utf-16le";
  if (first === 0xfe && second === 0xff || first === 0 && second) return "utf-16be";
  return undefined;
}
