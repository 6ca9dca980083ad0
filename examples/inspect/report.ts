// What the library makes of a message, as text for people and as JSON for scripts.

import { fieldFor, fieldNames, lint, type Problem } from "@fieldwork/headers";
import { decodeUtf8 } from "./lines.ts";
import type { Message } from "./message.ts";

export interface FieldReport {
  name: string;
  /** The wire text: one string, except for Set-Cookie, whose lines can't be joined. */
  lines: string[];
  /** Left out if the field is unknown, or if nothing in it is usable. */
  value?: unknown;
}

export interface Report extends Omit<Message, "headers"> {
  fields: FieldReport[];
  problems: readonly Problem[];
}

export function toReport(message: Message): Report {
  const { headers, ...rest } = message;
  const fields = fieldNames(headers).map((name) => ({
    name,
    lines: (name === "Set-Cookie" ? headers.getSetCookie() : [headers.get(name)!]).map(decodeUtf8),
    value: fieldFor(name)?.get(headers),
  }));
  return { ...rest, fields, problems: lint(message) };
}

export function toJson(reports: Report[]): string {
  return JSON.stringify(reports, (_, value) => value instanceof Uint8Array ? [...value] : value, 2);
}

export function toText(reports: Report[]): string {
  const text = reports.map((report) => reportLines(report).join("\n")).join("\n\n");
  // The input is someone else's text, and must not get to drive the terminal.
  return text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");
}

function reportLines({ start, fields, problems, bodyLine }: Report): string[] {
  return [
    ...start ? [start] : [],
    ...fields.flatMap(fieldLines),
    ...problems.map(({ field, severity, code, message }) =>
      `! ${severity}: ${field}: ${message} [${code}]`
    ),
    ...bodyLine ? [`(The body, from line ${bodyLine} on, was not read.)`] : [],
  ];
}

function fieldLines({ name, lines, value }: FieldReport): string[] {
  const options = {
    depth: 8,
    breakLength: 92,
    iterableLimit: Infinity,
    strAbbreviateSize: Infinity,
  };
  // A copy prints as plain data, without a note on each record that inherits nothing.
  const shown = value === undefined
    ? fieldFor(name) ? "(no usable value)" : "(not a known field)"
    : Deno.inspect(structuredClone(value), options);
  return [...lines.map((text) => `${name}: ${text}`), shown.replace(/^/gm, "    ")];
}
