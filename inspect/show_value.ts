// A typed value as it would be written in JavaScript, in pieces that can be given colours.

import { printableJson } from "./printable.ts";

/** A run of text of one kind. A `literal` is a number, a boolean, a date or bytes. */
export interface Piece {
  readonly kind: "plain" | "string" | "literal";
  readonly text: string;
}

const INDENT = "  ";
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

/** The pieces of a value. A list or an object that is wider than `width` gets a line for each member. */
export function showValue(value: unknown, width: number, indent = ""): Piece[] {
  if (typeof value === "string") return [{ kind: "string", text: quoted(value) }];
  if (typeof value !== "object" || value === null) return [literal(String(value))];
  if (value instanceof Date) return [literal(value.toJSON())];
  if (value instanceof Uint8Array) return [literal(showBytes(value))];

  const isList = Array.isArray(value);
  const [open, close] = isList ? "[]" : "{}";
  const inner = indent + INDENT;
  const members = Object.entries(value).map(([key, member]) => {
    const label = isList ? "" : `${IDENTIFIER.test(key) ? key : quoted(key)}: `;
    return [plain(label), ...showValue(member, width, inner)];
  });
  if (!members.length) return [plain(`${open}${close}`)];

  const oneLine = enclose(`${open} `, members, ", ", ` ${close}`);
  const length = oneLine.reduce((sum, { text }) => sum + text.length, indent.length);
  if (length <= width) return oneLine;
  return enclose(`${open}\n${inner}`, members, `,\n${inner}`, `\n${indent}${close}`);
}

function enclose(open: string, members: Piece[][], separator: string, close: string): Piece[] {
  const pieces = members.flatMap((member, index) => [plain(index ? separator : open), ...member]);
  return [...pieces, plain(close)];
}

function showBytes(bytes: Uint8Array): string {
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return `<${bytes.length} bytes${hex && `: ${hex}`}>`;
}

function quoted(text: string): string {
  return printableJson(JSON.stringify(text));
}

function plain(text: string): Piece {
  return { kind: "plain", text };
}

function literal(text: string): Piece {
  return { kind: "literal", text };
}
