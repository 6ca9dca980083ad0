// One message, from the lines of its header block.

import { canonicalName, HeaderError, isToken, parseHeaderBlock, type Problem } from "../../mod.ts";
import { InputError } from "./input.ts";
import { type Line, noBreakWarning } from "./lines.ts";

/** A request or a response in the shape that `lint` takes, or fields that could be of either. */
export interface Message {
  headers: Headers;
  method?: string | undefined;
  status?: number | undefined;
  /** The request line or status line, or what stands for it. */
  start?: string | undefined;
  /** The first line that was taken for the body, and so was not read. */
  bodyLine?: number;
  /** The absolute URL that was asked for. */
  url?: string | undefined;
  /** The request that a response answers. */
  request?: Message | undefined;
  /** When a request was sent, or a response received. */
  time?: Date | undefined;
  /** The position of its exchange in a HAR file, from 0. */
  entry?: number;
  /** Set where the file has no usable record of it, so that there is nothing to lint. */
  isDamaged?: true;
  /** What was wrong with the saved text, and is not in `headers` any more. */
  problems: Problem[];
}

const STATUS_LINE = /^HTTP\/\d(?:\.\d)? +(\d{3})(?: |$)/;
const REQUEST_LINE = /^([A-Z-]+) (\S+) HTTP\/\d(?:\.\d)?$/;
const FIRST_FINAL_STATUS = 200;

export function isStartLine(text: string): boolean {
  return STATUS_LINE.test(text) || REQUEST_LINE.test(text);
}

/** Whether a status is that of a response which another follows. */
export function isInterim(status: number): boolean {
  return status < FIRST_FINAL_STATUS;
}

/** The text, if it is a URL with a host, as `data:` and a bare path are not. */
export function absoluteUrl(text: string): string | undefined {
  return URL.canParse(text) && new URL(text).host ? text : undefined;
}

/** Reads a block that has no blank line. A request line lacks the scheme; the caller may know it. */
export function toMessage(
  lines: readonly Line[],
  schemeFor?: (host: string) => string | undefined,
): Message {
  const first = lines[0]?.text ?? "";
  const pseudo = (name: string): string | undefined =>
    lines.find(({ text }) => text.startsWith(`:${name}:`))?.text.slice(name.length + 2).trim();

  const status = STATUS_LINE.exec(first)?.[1] ?? pseudo("status");
  const [, method = pseudo("method"), target = pseudo("path")] = REQUEST_LINE.exec(first) ?? [];
  const start = isStartLine(first) ? first : status ?? [method, target].join(" ").trim();
  const headers = parseLines(lines);
  const message = { headers, start: start || undefined, problems: noBreakSpaces(lines) };
  if (status) return { ...message, status: Number(status) };
  if (!method) return message;

  const host = pseudo("authority") ?? headers.get("host");
  const scheme = pseudo("scheme") ?? schemeFor?.(host ?? "");
  return { ...message, method, url: requestUrl(scheme, host, target) };
}

/** The scheme is never guessed: the wrong one would make every Secure cookie a fault. */
function requestUrl(
  scheme: string | undefined,
  host: string | null,
  target = "",
): string | undefined {
  if (!target.startsWith("/")) return absoluteUrl(target);
  return scheme && host ? absoluteUrl(`${scheme}://${host}${target}`) : undefined;
}

/** Gives each response the request before it, unless that one has had its final response. */
export function pairUp(messages: readonly Message[]): void {
  let request: Message | undefined;
  for (const message of messages) {
    if (message.status === undefined) {
      request = message.method === undefined ? undefined : message;
    } else if (request) {
      message.request = request;
      message.url = request.url;
      if (!isInterim(message.status)) request = undefined;
    }
  }
}

function parseLines(lines: readonly Line[]): Headers {
  const texts = lines.map(({ text }) => text);
  // The library passes over an interim response, but here its fields are wanted too.
  if (STATUS_LINE.test(texts[0] ?? "")) texts[0] = "HTTP/1.1 200 OK";
  try {
    return parseHeaderBlock(texts.join("\n"));
  } catch (error) {
    if (!(error instanceof HeaderError)) throw error;
    // The library counts from the start of the block; a reader needs the line of the file.
    const [, position = 1, cause = error.message] = /line (\d+):? (.*)/.exec(error.message) ?? [];
    const line = lines[Number(position) - 1] ?? lines.at(-1)!;
    throw new InputError(line.number, cause);
  }
}

/** A warning for each field whose no-break spaces were replaced. A start line has no field's name. */
function noBreakSpaces(lines: readonly Line[]): Problem[] {
  const problems = new Map<string, Problem>();
  let field = "";
  for (const { number, text, hadNoBreakSpace } of lines) {
    const name = text.split(":", 1)[0]!;
    const isFolded = /^[ \t]/.test(text);
    if (!isFolded) field = isToken(name) ? canonicalName(name) : "";
    if (hadNoBreakSpace && !problems.has(field)) problems.set(field, noBreakWarning(field, number));
  }
  return [...problems.values()];
}
