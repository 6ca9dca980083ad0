/** One fault in a field's text. */
export interface Problem {
  /** The field's wire name; empty when a codec was used on its own. */
  readonly field: string;
  /** `"warning"` for a part that was repaired, `"error"` for a part that was ignored. */
  readonly severity: "warning" | "error";
  /** A stable name for the kind of fault. */
  readonly code: string;
  /** What is wrong, for a person to read. It never quotes a credential or a cookie value. */
  readonly message: string;
}

/** The sink to which a parser reports what it repaired or ignored. */
export type Report = (severity: Problem["severity"], code: string, message: string) => void;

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
  throw new HeaderError(field, [{ field, severity: "error", code, message }]);
}

/** Whether a value keeps its data in properties, as an array, a `Map` or a `Date` does not. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** The value, which must be a record. Callers without types can pass anything. */
export function expectObject<Value>(value: Value): Value & Readonly<Record<string, unknown>> {
  return isRecord(value) ? value : refuse("expected an object");
}

/** The value, which must be a string. */
export function expectText(value: unknown): string {
  return typeof value === "string" ? value : refuse("expected text");
}

/** The value, which must be an array. */
export function expectArray<Member>(members: readonly Member[]): readonly Member[] {
  return Array.isArray(members) ? members : refuse("expected an array");
}

/** Reports text that is not `expected`, and gives what a parser returns for it. */
export function ignore(report: Report | undefined, expected: string): undefined {
  report?.("error", "invalid-syntax", `expected ${expected}`);
}

/** Reports text that is not `expected`, but whose meaning is clear. */
export function repair(report: Report | undefined, expected: string): void {
  report?.("warning", "loose-syntax", `expected ${expected}`);
}

/** Reports a repeat that was dropped. Nothing is lost when it is the `same` as what was kept. */
export function repeated(report: Report | undefined, what: string, same: boolean): void {
  report?.(same ? "warning" : "error", "duplicate", `${what} is repeated`);
}

/** The sink of a writer that checks its input with a parser: the first error throws. */
export const refuseErrors: Report = (severity, code, message) => {
  if (severity === "error") refuse(message, code);
};

/** A sink that passes on errors alone, for text that a repair would make worse. */
export function errorsOnly(report: Report | undefined): Report | undefined {
  if (!report) return undefined;
  return (severity, code, message) => {
    if (severity === "error") report(severity, code, message);
  };
}
