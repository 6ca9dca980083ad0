// A fast path for simple parameters, which are what nearly all senders write: a lower-case name,
// `=`, and a token or quoted ASCII without backslashes. Anything else is left to `scanParameters`.

import { createRecord, freeze } from "../../internal/data.ts";
import { EQUALS, LOWER_TOKEN, peek, QUOTE, QUOTED_TEXT, skip, SP, TOKEN } from "../text/scanner.ts";
import type { Params } from "./parameters.ts";

/** Skips the one optional space that follows a separator. */
export function skipOneSpace(text: string, at: number): number {
  return peek(text, at) === SP ? at + 1 : at;
}

/** Returns the end of the simple value after the `=` at `equals`, or -1 if there is none. */
export function simpleValueEnd(text: string, equals: number): number {
  if (peek(text, equals) !== EQUALS) return -1;
  const start = equals + 1;
  if (peek(text, start) === QUOTE) {
    const close = skip(text, start + 1, QUOTED_TEXT);
    return peek(text, close) === QUOTE ? close + 1 : -1;
  }
  const end = skip(text, start, TOKEN);
  return end > start ? end : -1;
}

/** Returns the value that {@linkcode simpleValueEnd} found, without its quotes. */
export function sliceSimpleValue(text: string, equals: number, end: number): string {
  return text.charCodeAt(end - 1) === QUOTE
    ? text.slice(equals + 2, end - 1)
    : text.slice(equals + 1, end);
}

/**
 * Parses the parameters from `at` onward if all are simple. If a name is repeated, the first wins.
 */
export function parseParametersFast(
  text: string,
  at: number,
  separator: number,
): Params | undefined {
  const params = createRecord<string>();
  for (;;) {
    const start = skipOneSpace(text, at);
    const equals = skip(text, start, LOWER_TOKEN);
    const end = simpleValueEnd(text, equals);
    if (equals === start || end < 0) return undefined;
    const name = text.slice(start, equals);
    const value = sliceSimpleValue(text, equals, end);
    // A property with a fixed name is faster to set, and most media types have no other parameter.
    if (name === "charset") params.charset ??= value;
    else if (name === "boundary") params.boundary ??= value;
    else params[name] ??= value;
    if (end === text.length) return freeze(params);
    if (text.charCodeAt(end) !== separator) return undefined;
    at = end + 1;
  }
}
