import { expectText } from "../../encoding/base/expect.ts";
import { refuse } from "../../encoding/base/problem.ts";
import { toByteString } from "../../encoding/text/bytes.ts";
import { isToken } from "../../encoding/text/quoting.ts";
import { decodeRaw, encodeRaw } from "../../encoding/text/raw_text.ts";
import { find, hasControl, skip, SP, SPACE, trim } from "../../encoding/text/scanner.ts";
import { lineSeparator } from "../core/plain_source.ts";

const LF = 0x0a;
const CR = 0x0d;

/** A request line, a status line, or the boundary before a multipart part. */
const START_LINE = /^(?:HTTP\/\d[^ ]* +\d{3}(?: .*)?|[^ :]+ [^ ]+ HTTP\/\d[^ ]* *|--[^:]*)$/s;

/** The text of a block, with UTF-8 left as bytes: each line is decoded on its own. */
function decodeBlock(input: string | ArrayBuffer | Uint8Array): string {
  if (typeof input === "string" || input?.byteLength === undefined) return expectText(input);
  const bytes = input instanceof Uint8Array ? input : new Uint8Array(input);
  // A block starts with ASCII, so without a byte order mark a zero byte tells UTF-16.
  const [first, second] = bytes;
  const order = first === 0xff || second === 0 ? "le" : first === 0xfe || first === 0 ? "be" : "";
  if (order) return new TextDecoder(`utf-16${order}`).decode(bytes);
  // The body may be far larger than the block, and is never needed.
  const start = bytes.findIndex((byte) => byte > SP && byte < 0x7f);
  const end = bytes.findIndex((byte, at) =>
    at > start && byte === LF && bytes[bytes[at - 1] === CR ? at - 2 : at - 1] === LF
  );
  return toByteString(end < 0 ? bytes : bytes.subarray(0, end));
}

/**
 * Reads a saved header block or the head of a multipart part, with any line ends, in UTF-8 or
 * UTF-16. It unfolds lines, skips a start line and pseudo-fields, and stops at the body. A line that
 * is not a field throws `HeaderError` with its number.
 * @see https://www.rfc-editor.org/rfc/rfc9112#section-5
 *
 * @example
 * ```ts
 * import { parseHeaderBlock } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * const headers = parseHeaderBlock("HTTP/1.1 200 OK\r\nVary: Accept,\r\n  Origin\r\n\r\nHello");
 * assertEquals([...headers], [["vary", "Accept, Origin"]]);
 * ```
 */
export function parseHeaderBlock(input: string | ArrayBuffer | Uint8Array): Headers {
  const text = decodeBlock(input).replace(/^(?:\ufeff|\xef\xbb\xbf)/, "");
  const fields: [name: string, value: string][] = [];
  let number = 0;
  let hasStarted = false;
  const fail = (cause: string): never => refuse(`line ${number}: ${cause}`, "invalid-syntax");

  for (const [, line = ""] of text.matchAll(/([^\r\n]*)(?:\r{0,2}\n|\r|$)/g)) {
    number++;
    if (!line && hasStarted) break;
    if (!hasStarted && !trim(line)) continue;
    const isFirst = !hasStarted;
    hasStarted = true;
    if (isFirst && START_LINE.test(line)) continue;
    // A part with no fields starts with the CRLF that ends its head.
    if (isFirst && text.startsWith("\r\n")) break;

    if (hasControl(line)) fail("holds a control character");
    if (skip(line, 0, SPACE)) {
      const last = fields.at(-1) ?? fail("starts with a space, but follows no field");
      if (trim(line)) last[1] += ` ${trim(line)}`;
      continue;
    }
    const colon = find(line, 1, ":");
    const name = line.slice(0, colon);
    if (colon === line.length) fail('expected "Name: value", but there is no colon');
    if (!isToken(name.replace(/^:/, ""))) fail("the name must be a token");
    fields.push([name, trim(line, colon + 1)]);
  }
  return collect(fields.filter(([name]) => name[0] !== ":"));
}

function collect(fields: readonly (readonly [name: string, value: string])[]): Headers {
  const headers = new Headers();
  const cookies: string[] = [];
  for (const [name, value] of fields) {
    const text = encodeRaw(decodeRaw(value));
    if (lineSeparator(name) === ", ") headers.append(name, text);
    else cookies.push(text);
  }
  if (cookies.length) headers.set("Cookie", cookies.join("; "));
  return headers;
}
