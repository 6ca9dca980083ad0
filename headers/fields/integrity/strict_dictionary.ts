import { throwHeaderError } from "../../../internal/errors.ts";
import { parseStructuredDictionary, repeatedKeys } from "../../../encoding/structured/parse.ts";
import type { StructuredDictionary } from "../../../encoding/structured/types.ts";
import { parseHeaderText } from "../../core/field.ts";
import { type FieldSource, readHeader } from "../../core/source.ts";

/**
 * Parses a dictionary header for a security check, and keeps every member as it was sent. An absent
 * header throws `missing-<subject>`. An invalid header throws `malformed-<subject>`, and so does one
 * with a repeated key, which two parsers could read differently.
 */
export function requireDictionary(
  from: FieldSource,
  name: string,
  subject: "signature" | "digest",
): StructuredDictionary {
  const text = readHeader(from, name);
  if (!text) {
    throwHeaderError(
      `The header is missing. The sender must add a ${subject}.`,
      `missing-${subject}`,
      name,
    );
  }
  const members = parseHeaderText(text, parseStructuredDictionary);
  if (!members || parseHeaderText(text, repeatedKeys)?.length) {
    throwHeaderError(
      "The header is malformed. The sender must write a structured dictionary with no repeated key.",
      `malformed-${subject}`,
      name,
    );
  }
  return members;
}
