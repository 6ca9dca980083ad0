// Reads and writes headers as lines of text. `Headers` joins repeated lines with commas, except for
// Set-Cookie.

import { toArray } from "../../internal/data.ts";
import { throwHeaderError } from "../../internal/errors.ts";
import { fillMessage } from "../../internal/report.ts";
import { CONTROL_CHARACTER_MESSAGE } from "../../encoding/text/quoting.ts";
import { hasControl } from "../../encoding/text/scanner.ts";
import { setCookieLines } from "./set_cookie_lines.ts";
import {
  type FieldSource,
  headersOf,
  type HeadersReader,
  type HeadersTarget,
  type HeadersWriter,
  type RecordSource,
  writableHeadersOf,
} from "./source.ts";

/** Headers that can be iterated. */
export interface HeadersList extends HeadersReader {
  /** Calls `visit` with the value and name of each header. */
  forEach(visit: (value: string, name: string) => void): void;
}

/** A source of iterable headers: `Headers`, a `Request`, a `Response`, or a compatible object. */
export type HeadersListSource = HeadersList | { readonly headers: HeadersList };

/** Whether a name is Set-Cookie, ignoring case. */
export function isSetCookie(name: string): boolean {
  return name.toLowerCase() === "set-cookie";
}

/** Whether a name looks like a property key such as `contentType`, rather than a header name. */
export function isCamelCase(name: string): boolean {
  return /^[a-z][^-A-Z]*[A-Z][^-]*$/.test(name);
}

/** Returns the distinct names of the headers that are present, in lower case. */
export function headerNamesOf(from: HeadersListSource | RecordSource): string[] {
  const headers = headersOf(from) as HeadersList;
  if (typeof headers.forEach !== "function") {
    throwHeaderError("These headers cannot be iterated. Pass a Headers object.", "wrong-source");
  }
  const names = new Set<string>();
  headers.forEach((_, name) => names.add(name.toLowerCase()));
  return [...names];
}

/** Returns the lines of a header, or an empty array if it is missing. */
export function linesOf(from: FieldSource, name: string): readonly string[] {
  return isSetCookie(name) ? setCookieLines(from) : toArray(headersOf(from).get(name) ?? []);
}

/** Replaces the lines of a header. */
export function writeLines(
  on: HeadersTarget,
  name: string,
  [first, ...rest]: readonly string[],
): void {
  writeText(on, name, first);
  for (const line of rest) writeText(on, name, line, "append");
}

/** Returns a line that will be copied unparsed, or throws if it contains a control character. */
export function expectValidLine(name: string, line: string): string {
  return hasControl(line)
    ? throwHeaderError(fillMessage(CONTROL_CHARACTER_MESSAGE), "control-character", name)
    : line;
}

/** Sets a header's text, or deletes the header if `text` is `undefined`. */
export function writeText(
  on: HeadersTarget,
  name: string,
  text: string | undefined,
  method: "set" | "append" = "set",
): void {
  writeToHeaders(writableHeadersOf(on, name), name, text, method);
}

/** Like {@linkcode writeText}, for a caller that already has the `Headers` object. */
export function writeToHeaders(
  headers: HeadersWriter,
  name: string,
  text: string | undefined,
  method: "set" | "append" = "set",
): void {
  try {
    // A call through `headers[method]` makes a setter about a tenth slower on Deno.
    if (text === undefined) headers.delete(name);
    else if (method === "set") headers.set(name, text);
    else headers.append(name, text);
  } catch {
    // The runtime's own error may quote the value, which could be a secret.
    throwHeaderError(
      isAcceptedByRuntime(name, text)
        ? IMMUTABLE
        : "This runtime cannot store the text in a header. Encode it as ASCII.",
      "refused",
      name,
    );
  }
}

const IMMUTABLE = "The headers are immutable. Use withHeaders, or write to a copy.";

function isAcceptedByRuntime(name: string, text = ""): boolean {
  try {
    return new Headers([[name, text]]).has(name);
  } catch {
    return false;
  }
}
