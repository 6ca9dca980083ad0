import { decodeRaw, encodeRaw } from "../../encoding/text/raw_text.ts";

/** A line from a record, in a form that this runtime's `Headers` take. Bytes stay as they are. */
export function holdableText(line: string): string {
  return /[^\0-\xff]/.test(line) ? encodeRaw(decodeRaw(line)) : line;
}
