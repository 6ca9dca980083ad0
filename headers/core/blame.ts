// Errors from codecs, made the field's own.

import { frankMessage, HeaderError, refuse } from "../../encoding/base/problem.ts";
import type { FieldFacts } from "./facts.ts";
import { isSecret } from "./secrets.ts";

/**
 * Throws an error from a codec, or from input of the wrong shape, as a field's own. The input is
 * quoted only if the field's facts are given, and say that it is no secret.
 */
export function blame(field: string | FieldFacts, error: unknown): never {
  const name = typeof field === "string" ? field : field.name;
  if (error instanceof HeaderError) {
    if (error.field === name) throw error;
    const mayQuote = typeof field !== "string" && !isSecret(field);
    return refuse(mayQuote && frankMessage(error) || error.message, error.problems[0]?.code, name);
  }
  return refuse(isFromEngine(error) ? WRONG_SHAPE : messageOf(error), undefined, name);
}

/** The last resort of a writer that did not check its input. */
const WRONG_SHAPE = "the value has the wrong shape; give what this field reads, or wire text";

/** Such a message speaks of our variables, and may quote the input. */
function isFromEngine(error: unknown): boolean {
  return error instanceof TypeError || error instanceof RangeError || error instanceof URIError;
}

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
