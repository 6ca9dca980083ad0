import { describe, tame } from "./excerpt.ts";

/** One fault in a field's text. */
export interface Problem {
  /** The field's wire name; empty when a codec was used on its own. */
  readonly field: string;
  /** `"warning"` for a part that was repaired or is doubtful, `"error"` for a part that was ignored. */
  readonly severity: "warning" | "error";
  /** A stable name for the kind of fault. */
  readonly code: string;
  /** What is wrong, for a person to read. It never quotes a credential or a cookie value. */
  readonly message: string;
}

/**
 * The sink to which a parser reports what it repaired or ignored. `{part}` in the message stands for
 * the text at fault, which is `part` or else all that is being read. A secret is not quoted.
 */
export type Report = (
  severity: Problem["severity"],
  code: string,
  message: string,
  part?: string,
) => void;

/**
 * Thrown when a value cannot be written, or a required field cannot be read.
 *
 * @example
 * ```ts
 * import { ContentLength, HeaderError } from "@fieldwork/headers";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const error = assertThrows(() => ContentLength.format(-1), HeaderError);
 * assertEquals(error.field, "Content-Length");
 * ```
 */
export class HeaderError extends TypeError {
  /** The field's wire name; empty when a codec was used on its own. */
  readonly field: string;
  /** Every cause. */
  readonly problems: readonly Problem[];

  /** Makes an error whose message names the field and its first cause. */
  constructor(field: string, problems: readonly Problem[]) {
    const cause = problems[0]?.message;
    super(field ? `${field}: ${cause}` : cause);
    this.name = "HeaderError";
    this.field = field;
    this.problems = problems;
  }
}

/** Throws a `HeaderError`. A codec leaves `field` out, and the field that called it adds its name. */
export function refuse(message: string, code = "invalid-value", field = ""): never {
  throw refusal(message, code, field);
}

function refusal(message: string, code: string, field: string): HeaderError {
  return new HeaderError(field, [{ field, severity: "error", code, message: tame(message) }]);
}

/** For an error from a codec: its message with the input quoted. */
const frankMessages = /* @__PURE__ */ new WeakMap<HeaderError, string>();

/**
 * Throws a `HeaderError` that quotes nothing, since a codec cannot know whether its input is a
 * secret. The field that called it does know, and can ask for the `frank` message.
 */
export function refuseDiscreetly(message: string, frank: string, code = "invalid-value"): never {
  const error = refusal(message, code, "");
  frankMessages.set(error, frank);
  throw error;
}

/** The message of an error from a codec, with the input quoted where it had any. */
export function frankMessage(error: HeaderError): string | undefined {
  return frankMessages.get(error);
}

/** Refuses a value that breaks a rule: `maxAge must be a whole number, not "soon"`. */
export function refuseValue(value: unknown, rule: string, code?: string): never {
  const mayBeSecret = typeof value === "string" || typeof value === "number";
  const frank = `${rule}, not ${describe(value)}`;
  return refuseDiscreetly(mayBeSecret ? rule : frank, frank, code);
}
