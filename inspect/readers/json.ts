// JSON, with the line of a syntax error, which `JSON.parse` gives in no portable way.

import { InputError } from "./input.ts";

const SPACE = /[ \t\r\n]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
/** A run of a string's plain characters, or one escape. One pattern for all of it would overflow the stack. */
// deno-lint-ignore no-control-regex
const STRING_PART = /[^"\\\0-\x1f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y;
/** What is left of a text that was cut off inside a word, a number or an escape. */
const UNFINISHED = /[\w\\.+-]*\s*/y;

/** Whether a text starts as JSON does, and not as a line of curl --trace-ids. */
export function isJson(text: string): boolean {
  return /^\s*(?:\{|\[ *(?:$|[{"\r\n]))/.test(text);
}

/** Parses a text that starts at line `firstLine` of the input. */
export function parseJson(text: string, firstLine: number): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const fault = findFault(text);
    if (endOf(UNFINISHED, text, fault) === text.length) {
      throw new InputError(firstLine + lineBreaksIn(text.trimEnd()), "the JSON ends too soon");
    }
    throw new InputError(firstLine + lineBreaksIn(text.slice(0, fault)), "this is not valid JSON");
  }
}

/** The position of the first character that the grammar does not allow, or the end of the text. */
function findFault(text: string): number {
  const closers: string[] = [];
  let expected: "value" | "key" | "colon" | "comma" = "value";
  let mayClose = false;
  let at = 0;
  while (true) {
    at = endOf(SPACE, text, at);
    const character = text[at];
    if (character === undefined) return at;
    const closes: boolean = mayClose && character === closers.at(-1);
    let end = at + 1;
    if (closes) {
      closers.pop();
      expected = "comma";
    } else if (expected === "comma" && character === "," && closers.length) {
      expected = closers.at(-1) === "}" ? "key" : "value";
    } else if (expected === "colon" && character === ":") {
      expected = "value";
    } else if (expected === "value" && (character === "{" || character === "[")) {
      closers.push(character === "{" ? "}" : "]");
      expected = character === "{" ? "key" : "value";
    } else if ((expected === "key" || expected === "value") && character === '"') {
      const quote = stringEnd(text, at + 1);
      if (text[quote] !== '"') return quote;
      end = quote + 1;
      expected = expected === "key" ? "colon" : "comma";
    } else {
      end = expected === "value" ? endOf(LITERAL, text, at) : at;
      if (end === at) return at;
      expected = "comma";
    }
    mayClose = expected === "comma" || character === "{" || character === "[";
    at = end;
  }
}

function stringEnd(text: string, start: number): number {
  let at = start;
  while (true) {
    const end = endOf(STRING_PART, text, at);
    if (end === at) return at;
    at = end;
  }
}

/** Where a match of a sticky pattern ends; without a match, where it would have started. */
function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

function lineBreaksIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** A property of a JSON value, whatever that value is. */
export function member(json: unknown, key: string): unknown {
  return typeof json === "object" && json !== null ? Reflect.get(json, key) : undefined;
}
