// One message, from the lines of its header block.

import { HeaderError, parseHeaderBlock } from "@fieldwork/headers";
import { InputError, type Line } from "./lines.ts";

/** A request or a response in the shape that `lint` takes, or fields that could be of either. */
export interface Message {
  headers: Headers;
  method?: string;
  status?: number;
  /** The request line or status line, or what stands for it. */
  start?: string;
  /** The first line that was taken for the body, and so was not read. */
  bodyLine?: number;
}

const STATUS_LINE = /^HTTP\/\d(?:\.\d)? +(\d{3})(?: |$)/;
const REQUEST_LINE = /^([A-Z-]+) \S+ HTTP\/\d(?:\.\d)?$/;

export function isStartLine(text: string): boolean {
  return STATUS_LINE.test(text) || REQUEST_LINE.test(text);
}

/** Reads a block that has no blank line. */
export function toMessage(lines: Line[]): Message {
  const first = lines[0]?.text ?? "";
  const pseudo = (name: string): string | undefined =>
    lines.find(({ text }) => text.startsWith(`:${name}:`))?.text.slice(name.length + 2).trim();

  const status = STATUS_LINE.exec(first)?.[1] ?? pseudo("status");
  const method = REQUEST_LINE.exec(first)?.[1] ?? pseudo("method");
  const start = isStartLine(first) ? first : status ?? [method, pseudo("path")].join(" ").trim();
  const message = { headers: parseLines(lines), start: start || undefined };
  if (status) return { ...message, status: Number(status) };
  return method ? { ...message, method } : message;
}

function parseLines(lines: Line[]): Headers {
  try {
    return parseHeaderBlock(lines.map(({ text }) => text).join("\n"));
  } catch (error) {
    if (!(error instanceof HeaderError)) throw error;
    // The library counts from the start of the block; a reader needs the line of the file.
    const [, position = 1, cause = error.message] = /line (\d+):? (.*)/.exec(error.message) ?? [];
    throw new InputError(lines[Number(position) - 1]!.number, cause);
  }
}
