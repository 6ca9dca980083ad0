// An HTTP Archive (http://www.softwareishard.com/blog/har-12-spec/), and the JSON of Firefox's
// "Copy All", which has the same lists of names and values.

import { readFields } from "./har_fields.ts";
import { InputError } from "./input.ts";
import { member } from "./json.ts";
import { absoluteUrl, type Message } from "./message.ts";

/** The messages of a parsed file. A damaged one is reported in its place, unless all are damaged. */
export function readHar(json: unknown, firstLine: number): Message[] {
  const entries = member(member(json, "log"), "entries");
  const messages = Array.isArray(entries) ? entries.flatMap(readEntry) : readCopyAll(json);
  if (messages.some(({ isDamaged }) => !isDamaged)) return messages;
  if (messages[0]) throw new InputError("no entry can be read", messages[0].problems[0]!.message);
  throw new InputError(firstLine, "this is JSON, but not a HAR file with requests in log.entries");
}

function readEntry(entry: unknown, index: number): Message[] {
  const path = `log.entries[${index}]`;
  const request = orDamaged(() => readRequest(entry, `${path}.request`));
  // A request that was blocked or cancelled has the status 0.
  const status = Number(member(member(entry, "response"), "status") ?? 0);
  const messages = status === 0
    ? [request]
    : [request, orDamaged(() => readResponse(entry, `${path}.response`, status, request))];
  for (const message of messages) message.entry = index;
  return messages;
}

function readRequest(entry: unknown, path: string): Message {
  const request = member(entry, "request");
  const method = textAt(request, "method", path);
  const url = textAt(request, "url", path);
  const time = timeAfterStart(entry, 0);
  return {
    start: `${method} ${url}`,
    method,
    url: absoluteUrl(url),
    time,
    ...readFields(request, path),
  };
}

function readResponse(entry: unknown, path: string, status: number, request: Message): Message {
  if (!Number.isInteger(status)) throw new InputError(`${path}.status`, "expected a number");
  const response = member(entry, "response");
  const reason = member(response, "statusText");
  const start = `${status} ${typeof reason === "string" ? reason : ""}`.trim();
  const message = { start, status, url: request.url, ...readFields(response, path) };
  // What Chrome took from its cache answered an earlier request, of which the file says nothing.
  if (member(entry, "_fromCache") || request.isDamaged) return message;

  const download = millisecondsAt(member(entry, "timings"), "receive");
  const time = timeAfterStart(entry, millisecondsAt(entry, "time") - download);
  return { ...message, request, time };
}

/** The one key, such as "Response Headers (1.2 kB)", is in the browser's language. */
function readCopyAll(json: unknown): Message[] {
  return Object.entries(json as object)
    .filter(([, part]) => Array.isArray(member(part, "headers")))
    .map(([start, part]) => ({ start, ...readFields(part, start) }));
}

function orDamaged(read: () => Message): Message {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = `${error.message}, so this message was not read`;
    return {
      headers: new Headers(),
      isDamaged: true,
      problems: [{ field: "", severity: "error", code: "damaged-entry", message }],
    };
  }
}

function timeAfterStart(entry: unknown, milliseconds: number): Date | undefined {
  const started = member(entry, "startedDateTime");
  // Without a zone, the time would depend on the machine that reads it.
  if (typeof started !== "string" || !/^\d{4}-.*(?:Z|[+-]\d\d:?\d\d)$/.test(started)) {
    return undefined;
  }
  const time = new Date(Date.parse(started) + Math.max(milliseconds, 0));
  return /^\d{4}-/.test(time.toJSON() ?? "") ? time : undefined;
}

/** A duration that does not apply is -1, or left out. */
function millisecondsAt(json: unknown, key: string): number {
  const value = member(json, key);
  return typeof value === "number" && value > 0 ? value : 0;
}

function textAt(json: unknown, key: string, path: string): string {
  const value = member(json, key);
  if (typeof value === "string") return value;
  throw new InputError(`${path}.${key}`, "expected a string");
}
