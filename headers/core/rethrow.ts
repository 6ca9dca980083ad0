// Adds the header's name to an error from a codec.

import { HeaderError, throwHeaderError, unredactedMessage } from "../../internal/errors.ts";
import type { FieldFacts } from "./facts.ts";
import { isSecret } from "./secret_names.ts";

/**
 * Rethrows an error from a codec as a `HeaderError` that names the header. The input is quoted only
 * if the header's facts are passed, and show that it is not a secret.
 */
export function rethrowForField(field: string | FieldFacts, error: unknown): never {
  const name = typeof field === "string" ? field : field.name;
  if (error instanceof HeaderError) {
    if (error.field === name) throw error;
    const mayQuote = typeof field !== "string" && !isSecret(field);
    return throwHeaderError(
      mayQuote && unredactedMessage(error) || error.message,
      error.problems[0]?.code,
      name,
    );
  }
  return throwHeaderError(isFromEngine(error) ? WRONG_SHAPE : messageOf(error), undefined, name);
}

/** The message for a serializer that crashed on input of an unexpected type. */
const WRONG_SHAPE =
  "The value has the wrong shape. Pass a value like the one that get returns, or header text.";

/** The engine's own messages name our variables, and may quote the input. */
function isFromEngine(error: unknown): boolean {
  return error instanceof TypeError || error instanceof RangeError || error instanceof URIError;
}

/** Returns the message of any thrown value. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
