// An HTTP Archive (http://www.softwareishard.com/blog/har-12-spec/), and the JSON of Firefox's
// "Copy All", which has the same lists of names and values.

import { HeaderError, isToken, parseHeaderBlock } from "@fieldwork/headers";
import { InputError } from "./lines.ts";
import type { Message } from "./message.ts";

export function readHar(json: unknown, firstLine: number): Message[] {
  const entries = member(member(json, "log"), "entries");
  const messages = Array.isArray(entries) ? entries.flatMap(readEntry) : readCopyAll(json);
  if (messages.length) return messages;
  throw new InputError(firstLine, "this is JSON, but not a HAR file with requests in log.entries");
}

function readEntry(entry: unknown, index: number): Message[] {
  const path = `log.entries[${index}]`;
  const [request, response] = [member(entry, "request"), member(entry, "response")];
  const method = textAt(request, "method", `${path}.request`);
  const sent = {
    start: `${method} ${textAt(request, "url", `${path}.request`)}`,
    method,
    headers: readHeaders(request, `${path}.request`),
  };

  // A request that was blocked or cancelled has the status 0.
  const status = Number(member(response, "status") ?? 0);
  if (status === 0) return [sent];
  if (!Number.isInteger(status)) {
    throw new InputError(`${path}.response.status`, "expected a number");
  }
  const start = `${status} ${member(response, "statusText") ?? ""}`.trim();
  return [sent, { start, status, headers: readHeaders(response, `${path}.response`) }];
}

/** The one key, such as "Response Headers (1.2 kB)", is in the browser's language. */
function readCopyAll(json: unknown): Message[] {
  return Object.entries(json as object)
    .filter(([, part]) => Array.isArray(member(part, "headers")))
    .map(([start, part]) => ({ start, headers: readHeaders(part, start) }));
}

function readHeaders(message: unknown, path: string): Headers {
  const list = member(message, "headers");
  if (!Array.isArray(list)) throw new InputError(`${path}.headers`, "expected a list");
  const headers = new Headers();
  for (const [index, field] of list.entries()) {
    const where = `${path}.headers[${index}]`;
    const name = textAt(field, "name", where);
    if (name.startsWith(":")) continue;
    if (!isToken(name)) throw new InputError(`${where}.name`, "expected a field's name");
    // Browsers join the lines of a repeated field with a line break.
    const lines = textAt(field, "value", where).split(/\r?\n/).map((text) => `${name}: ${text}`);
    try {
      for (const entry of parseHeaderBlock(lines.join("\n"))) headers.append(...entry);
    } catch (error) {
      if (!(error instanceof HeaderError)) throw error;
      throw new InputError(`${where}.value`, error.message.replace(/.*line \d+:? /, ""));
    }
  }
  return headers;
}

function member(json: unknown, key: string): unknown {
  return typeof json === "object" && json !== null ? Reflect.get(json, key) : undefined;
}

function textAt(json: unknown, key: string, path: string): string {
  const value = member(json, key);
  if (typeof value === "string") return value;
  throw new InputError(`${path}.${key}`, "expected a string");
}
