import { ignore, repair, type Report } from "./problem.ts";
import { unescape } from "./quoting.ts";
import { decodeRaw } from "./raw_text.ts";
import {
  closingQuote,
  COMMA,
  EQUALS,
  findEither,
  hasControl,
  LOWER_TOKEN,
  peek,
  PLAIN,
  QUOTE,
  SEMICOLON,
  skip,
  SPACE,
  TOKEN,
  trimEnd,
} from "./scanner.ts";

// The ways in which fields vary the `; name=value` grammar, one bit each.
/** Commas separate, not semicolons. */
export const BY_COMMA = 1;
/** A name may stand without a value. */
export const BARE = 2;
/** The MIME Sniffing standard: space around `=` counts, and an empty or garbled value is none. */
export const MIME = 4;

/** Takes one parameter: its lower-cased name, its value or `true`, and whether it was quoted. */
export type ParameterVisitor = (name: string, value: string | true, quoted: boolean) => void;

/** Visits each usable `name=value` from `at` to the end of the text. */
export function scanParameters(
  text: string,
  at: number,
  syntax: number,
  visit: ParameterVisitor,
  report?: Report,
): void {
  const separator = syntax & BY_COMMA ? COMMA : SEMICOLON;
  const padding = syntax & MIME ? 0 : SPACE;

  for (; (at = skip(text, at, SPACE)) < text.length; at++) {
    if (text.charCodeAt(at) === separator) continue;

    const lowerEnd = skip(text, at, LOWER_TOKEN);
    const nameEnd = skip(text, lowerEnd, TOKEN);
    let name = text.slice(at, nameEnd);
    if (nameEnd > lowerEnd) name = name.toLowerCase();
    const afterName = skip(text, nameEnd, padding);
    at = findEither(text, afterName, separator, EQUALS);
    if (at > afterName) name = "";

    let value: string | true | undefined = syntax & BARE ? true : undefined;
    let quoted = false;
    if (peek(text, at) === EQUALS) {
      const start = skip(text, at + 1, padding);
      quoted = peek(text, start) === QUOTE;
      // Most values are a plain quoted string or a token, and need nothing but a slice.
      let end = quoted ? skip(text, start + 1, PLAIN) : skip(text, start, TOKEN);
      if (quoted) {
        value = peek(text, end) === QUOTE
          ? text.slice(start + 1, end)
          : readText(unescape(text.slice(start + 1, end = closingQuote(text, start))), syntax);
        if (end >= text.length) ignore(report, "a closing quote");
        end = skip(text, end + 1, SPACE);
        at = findEither(text, end, separator, separator);
        if (at > end) ignore(report, "nothing after a quoted value");
      } else {
        at = findEither(text, end, separator, separator);
        value = trimEnd(text, start, at);
        if (!value || value.length > end - start) {
          value = value || padding ? readText(value, syntax) : undefined;
          repair(report, "quotes around a value that is not a token");
        }
      }
    }
    if (name && value !== undefined) visit(name, value, quoted);
    else ignore(report, "a parameter of the form name=value");
  }
}

function readText(raw: string, syntax: number): string | undefined {
  const text = decodeRaw(raw);
  return hasControl(text) || syntax & MIME && text.includes("\ufffd") ? undefined : text;
}
