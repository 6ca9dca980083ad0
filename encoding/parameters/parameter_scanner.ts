import { ignore, repair, type Report } from "../base/problem.ts";
import { unescape } from "../text/quoting.ts";
import { decodeRaw } from "../text/raw_text.ts";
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
} from "../text/scanner.ts";
import { BARE, BY_COMMA, MIME } from "./parameter_syntax.ts";

/** Takes one parameter: its lower-cased name, its value or `true`, and whether it was quoted. */
export type ParameterVisitor = (name: string, value: string | true, quoted: boolean) => void;

/**
 * Visits each usable `name=value` from `at` to the end of the text. The result is false only if no
 * name held a star and every value was ASCII, so that `joinExtended` would have nothing to do.
 */
export function scanParameters(
  text: string,
  at: number,
  syntax: number,
  visit: ParameterVisitor,
  report?: Report,
): boolean {
  const separator = syntax & BY_COMMA ? COMMA : SEMICOLON;
  const padding = syntax & MIME ? 0 : SPACE;
  let isUnusual = false;

  for (; (at = skip(text, at, SPACE)) < text.length; at++) {
    if (peek(text, at) === separator) continue;

    let start = at;
    let name = text.slice(start, at = skip(text, at, LOWER_TOKEN));
    if (at < text.length && peek(text, at) !== EQUALS && peek(text, at) !== separator) {
      name = text.slice(start, at = skip(text, at, TOKEN)).toLowerCase();
      start = skip(text, at, padding);
      at = findEither(text, start, separator, EQUALS);
      if (at > start) name = "";
      isUnusual = true;
    }

    let value: string | true | undefined = syntax & BARE ? true : undefined;
    let quoted = false;
    if (peek(text, at) === EQUALS) {
      start = skip(text, at + 1, padding);
      quoted = peek(text, start) === QUOTE;
      // Most values are a plain quoted string or a token, and need nothing but a slice.
      let end = skip(text, start + +quoted, quoted ? PLAIN : TOKEN);
      value = text.slice(start + +quoted, end);
      let raw: string | undefined;
      if (quoted) {
        if (peek(text, end) !== QUOTE) {
          raw = unescape(text.slice(start + 1, end = closingQuote(text, start)));
          if (end >= text.length) ignore(report, "a closing quote");
        }
        end = skip(text, end + 1, SPACE);
      }
      at = findEither(text, end, separator, separator);
      if (quoted) {
        if (at > end) ignore(report, "nothing after a quoted value");
      } else if (!value || skip(text, end, SPACE) < at) {
        raw = trimEnd(text, start, at);
        repair(report, "quotes around a value that is not a token");
      }
      if (raw !== undefined) {
        value = decodeRaw(raw);
        const isNoMimeValue = syntax & MIME && (!quoted && !raw || value.includes("\ufffd"));
        if (isNoMimeValue || hasControl(value)) value = undefined;
        isUnusual = true;
      }
    }
    if (name && value !== undefined) visit(name, value, quoted);
    else ignore(report, "a parameter of the form name=value");
  }
  return isUnusual;
}
