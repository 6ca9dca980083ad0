import { parseHeaderValue } from "../../encoding/header_value.ts";
import { isOneMember, splitMembers } from "../../encoding/list.ts";
import {
  formatParameter,
  formatParameters,
  formatRawParameter,
} from "../../encoding/parameters.ts";
import { refuse } from "../../encoding/problem.ts";
import { formatToken, isToken, quote, unquote, withoutControls } from "../../encoding/quoting.ts";
import { decodeRaw, encodeRaw } from "../../encoding/raw_text.ts";
import { COMMA, find, findDelimiter, SEMICOLON } from "../../encoding/scanner.ts";
import { blame, MAX_LENGTH, withinLimit, writeText } from "../field.ts";
import type { HeadersSource, HeadersTarget } from "../source.ts";
import { isSetCookie, linesOf, writeLines } from "./lines.ts";
import { memberEndOf } from "./members.ts";

/** The fields whose parameters stand between commas. */
const BY_COMMAS =
  /^(?:.*cache-control|pragma|keep-alive|expect-ct|priority|.*auth(?:enticate|orization|entication-info))$/i;

/** The fields that are parameters alone, with no main value. */
const NO_MAIN_VALUE =
  /^(?:.*cache-control|pragma|keep-alive|expect-ct|priority|.*-info|strict-transport-security)$/i;

/** A field's first member, cut into its main value and parameters, and what surrounds it. */
interface Pieces {
  readonly pieces: string[];
  readonly separator: string;
  /** Whether the first piece is an authentication scheme, which a space follows. */
  readonly hasScheme: boolean;
  /** The text of the later members, from the comma on. */
  readonly rest: string;
}

function cut(name: string, line: string): Pieces {
  const byCommas = BY_COMMAS.test(name);
  const isList = !isSetCookie(name) && !NO_MAIN_VALUE.test(name);
  const end = isList ? memberEndOf(name)(line, 0) : line.length;
  const hasScheme = byCommas && isList;
  const member = hasScheme ? line.slice(0, end).replace(" ", ",") : line.slice(0, end);
  const pieces = splitMembers(
    member,
    (text, at) =>
      findDelimiter(
        text,
        at || text[0] !== "<" ? at : find(text, 0, ">"),
        byCommas ? COMMA : SEMICOLON,
      ),
  );
  return {
    pieces: pieces.filter((piece, index) => piece || !index && isList),
    separator: byCommas ? ", " : "; ",
    hasScheme,
    rest: line.slice(end),
  };
}

function splitPath(path: string): [field: string, param: string] {
  const dot = find(path, 0, ".");
  return [path.slice(0, dot), path.slice(dot + 1)];
}

/**
 * One parameter of any field, by a path of the form `field.parameter`, or the main value if the
 * path has no dot. A parameter without a value is `""`. Of a list, the first member is read.
 *
 * @example
 * ```ts
 * import { getParam } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * const headers = new Headers({ "content-disposition": 'attachment; filename="a.txt"' });
 * assertEquals(getParam(headers, "content-disposition"), "attachment");
 * assertEquals(getParam(headers, "content-disposition.filename"), "a.txt");
 * ```
 */
export function getParam(from: HeadersSource, path: string): string | undefined {
  const [name, param] = splitPath(path);
  const [line] = isToken(name) ? linesOf(from, name) : [];
  if (!line || line.length > MAX_LENGTH) return undefined;
  const { pieces, separator } = cut(name, line);
  if (!param) return pieces[0] && decodeRaw(unquote(pieces[0]));

  // The main value counts as a parameter only in the form `name=value`.
  const hasMain = !NO_MAIN_VALUE.test(name) && !/^[^<="]*=/.test(pieces[0] ?? "");
  const text = pieces.slice(+hasMain).join(separator);
  const value = parseHeaderValue(text, { paramsOnly: true, separator }).params[param.toLowerCase()];
  return value === true ? "" : value;
}

/**
 * Writes what {@linkcode getParam} reads, and leaves the rest of the field as it is. `true` writes a
 * name alone; `undefined` and `false` remove the parameter, or without a dot the field.
 *
 * @example
 * ```ts
 * import { setParam } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * const headers = new Headers({ "content-type": "text/csv; header=present" });
 * setParam(headers, "content-type.charset", "utf-8");
 * assertEquals(headers.get("content-type"), "text/csv; header=present; charset=utf-8");
 * ```
 */
export function setParam(
  on: HeadersTarget,
  path: string,
  value: string | number | boolean | undefined,
): void {
  const [name, param] = splitPath(path);
  const [line = "", ...others] = linesOf(on, formatToken(name, "a field name"));
  const removes = value === undefined || value === false;
  if (removes && (!param || !line)) return param ? undefined : writeText(on, name, undefined);

  try {
    const { pieces, separator, hasScheme, rest } = cut(name, withinLimit(withoutControls(line)));
    if (!isOneMember(pieces.at(-1)?.replaceAll(",", "") ?? "")) {
      refuse("the text that is there has an open quote");
    }
    // Browsers know no quotes in a cookie, so no text could be made safe there.
    if (/^(?:set-)?cookie$/i.test(name) && typeof value === "string" && !isToken(value)) {
      refuse(`cannot quote text; use ${isSetCookie(name) ? "SetCookie" : "Cookie"}`);
    }
    if (value === true && !param) refuse("the main value must be text");
    if (param) {
      if (!line && !NO_MAIN_VALUE.test(name)) {
        refuse("is missing; set its main value first", "missing");
      }
      const format = separator === ", " ? formatRawParameter : formatParameter;
      replacePiece(
        pieces,
        param,
        formatParameters({ [param]: value }, true, format, ""),
        !NO_MAIN_VALUE.test(name),
      );
    } else {
      pieces[0] = hasScheme ? formatToken(value, "the scheme") : formatMainValue(`${value}`);
    }
    const text = pieces.join(separator);
    const first = withinLimit((hasScheme ? text.replace(",", "") : text) + rest);
    writeLines(on, name, first ? [first, ...others] : others);
  } catch (error) {
    blame(name, error);
  }
}

/** Puts `text` in the place of every form of a parameter, starred ones too, or else at the end. */
function replacePiece(pieces: string[], param: string, text: string, hasMain: boolean): void {
  let at = pieces.length;
  for (let index = at - 1; index >= 0; index--) {
    const [, name, equals] = /^([^\s*=]*)[\s\d*]*(=?)/.exec(pieces[index]!)!;
    if (name!.toLowerCase() !== param.toLowerCase() || hasMain && !index && !equals) continue;
    pieces.splice(at = index, 1);
  }
  if (text) pieces.splice(at, 0, text);
}

function formatMainValue(value: string): string {
  const text = encodeRaw(value);
  return /^<[^<>]*>$|^[^\s",;<]+$/.test(text) ? text : quote(text);
}
