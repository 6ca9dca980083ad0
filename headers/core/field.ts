// A `Field` is the object that users see, such as `ContentType`. `createField` builds one from a
// header's name and its `Codec`, which is the parser and serializer for that header.

import { freeze } from "../../internal/data.ts";
import { HeaderError, type Problem, type Report, throwHeaderError } from "../../internal/errors.ts";
import { MAX_LENGTH } from "../../internal/limits.ts";
import { NON_CANONICAL, QUESTIONABLE } from "../../internal/report.ts";
import { expectNoControls } from "../../encoding/text/quoting.ts";
import { isPrintable, trim } from "../../encoding/text/scanner.ts";
import { checkText, expectWithinLimit, isError } from "./check.ts";
import { FACTS, type FieldFacts } from "./facts.ts";
import { writeText } from "./lines.ts";
import { rethrowForField } from "./rethrow.ts";
import { type FieldSource, type HeadersTarget, readHeader } from "./source.ts";

/**
 * A typed HTTP header. It parses to a `Value`, and serializes an `Init` or a string of header text.
 * No method uses `this`, so each can be passed as a callback.
 */
export interface Field<Name extends string, Value, Init = Value> {
  /** The header's name, such as `"Content-Type"`. */
  readonly name: Name;
  /**
   * Returns the parsed value, or `undefined` if the header is missing or invalid. It throws only if
   * `from` is not something that has headers.
   */
  get(from: FieldSource): Value | undefined;
  /** Returns the parsed value, or throws a `HeaderError` that says why there is none. */
  require(from: FieldSource): Value;
  /** Sets the header, or deletes it for `undefined`. Invalid input throws, and changes nothing. */
  set(on: HeadersTarget, init: Init | string | undefined): void;
  /** Passes the current value to `change`, and sets the header to the result. */
  update(on: HeadersTarget, change: (old: Value | undefined) => Init | string | undefined): void;
  /** Returns `[name, text]`, for use in a `HeadersInit`. */
  entry(init: Init | string): [Name, string];
  /** Parses header text. Never throws. */
  parse(text: string): Value | undefined;
  /** Serializes a value to header text. Invalid input throws `HeaderError`. */
  format(init: Init | string): string;
  /** Lists what had to be repaired or ignored to parse the text. It is empty for valid text. */
  check(text: string): readonly Problem[];
}

/** A header that can be appended to, such as a list. */
export interface AppendableField<Name extends string, Value, Init = Value>
  extends Field<Name, Value, Init> {
  /** Adds to the header, and keeps its current members. */
  append(on: HeadersTarget, init: Init | string): void;
}

/** The parser and serializer of a header, or of one member of a list header. */
export interface Codec<Value, Init = Value> {
  /** Parses trimmed text, and reports what it repairs or ignores. */
  parse(text: string, report?: Report): Value | undefined;
  /** Serializes a value, or throws. An empty result deletes the header, unless `parse` accepts it. */
  format(init: Value | Init): string;
  /** Whether a string is a value to pass to `format`. Any other string is treated as header text. */
  isValue?(text: string): boolean;
}

/** A codec of one of the library's own headers. */
export interface BuiltInCodec<Value, Init> extends Codec<Value, Init> {
  /** A fast path for setters: returns true only for valid ASCII that needs no trimming or repair. */
  readonly isCanonical?: (text: string) => boolean;
}

/** Trims and parses header text. Returns `undefined` if it is missing or over the length limit. */
export function parseHeaderText<Value>(
  text: string | null | undefined,
  parse: (text: string) => Value | undefined,
): Value | undefined {
  return typeof text !== "string" || text.length > MAX_LENGTH ? undefined : parse(trim(text));
}

/**
 * Creates a field. The codec's `parse` must never throw, and must return frozen data. Pass facts that
 * come from a user through `checkFacts` first.
 */
export function createField<Name extends string, Value, Init = Value>(
  facts: FieldFacts<Name>,
  codec: BuiltInCodec<Value, Init>,
): Field<Name, Value, Init> {
  const { name } = facts;
  // Reading these once is faster than reading them from differently shaped codecs on every call.
  const { parse: parseTrimmed, isValue, isCanonical } = codec;

  function get(from: FieldSource): Value | undefined {
    return parse(readHeader(from, name));
  }

  function parse(text?: string | null): Value | undefined {
    return parseHeaderText(text, parseTrimmed);
  }

  function check(text: string): Problem[] {
    return checkText(facts, parseTrimmed, text).filter(({ code }) => code !== NON_CANONICAL);
  }

  function set(on: HeadersTarget, init: Init | string | undefined): void {
    const text = init === undefined ? undefined : format(init);
    const isEmpty = text === "" && parse(text) === undefined;
    writeText(on, name, isEmpty ? undefined : text);
  }

  function format(init: Init | string): string {
    if (init === null) {
      const message = "The value is null. Pass a value, or undefined to remove the header.";
      throwHeaderError(message, undefined, name);
    }
    try {
      const isHeaderText = typeof init === "string" && !isValue?.(init);
      return expectWithinLimit(
        isHeaderText ? validateHeaderText(init) : expectNoControls(codec.format(init as Init)),
      );
    } catch (error) {
      return rethrowForField(facts, error);
    }
  }

  /** Returns valid text unchanged, repairs text that has warnings, and throws for errors. */
  function validateHeaderText(text: string): string {
    if (isCanonical?.(text)) return text;
    const problems = checkText(facts, parseTrimmed, text);
    if (problems.some(isError)) throw new HeaderError(name, problems.filter(isError));
    const needsRepair = problems.some(({ code }) => code !== QUESTIONABLE);
    // Runtimes differ in how they send non-ASCII text, so the codec must encode it.
    return needsRepair || !isPrintable(text) ? codec.format(parse(text)!) : trim(text);
  }

  return freeze<Field<Name, Value, Init> & { [FACTS]: FieldFacts }>({
    [FACTS]: facts,
    name,
    parse,
    check,
    format,
    get,
    set,
    entry: (init) => [name, format(init)],
    update: (on, change) => updateWith(name, get, set, on, change),
    require: (from) => get(from) ?? throwMissingOrInvalid(from, name, check),
  });
}

/** Implements `update`. A header that cannot be parsed is kept, unless `change` returns a value. */
export function updateWith<Value, Init>(
  name: string,
  get: (from: HeadersTarget) => Value | undefined,
  set: (on: HeadersTarget, init: Init | undefined) => void,
  on: HeadersTarget,
  change: (old: Value | undefined) => Init | undefined,
): void {
  if (typeof change !== "function") {
    throwHeaderError("update takes a function. To write a value, use set.", undefined, name);
  }
  const old = get(on);
  const changed = change(old);
  // Deleting a malformed header, such as If-Match, could turn a failed check into a passed one.
  if (old !== undefined || changed !== undefined) set(on, changed);
}

/** Throws the `HeaderError` that says why a header has no value. */
export function throwMissingOrInvalid(
  from: FieldSource,
  name: string,
  check: (text: string) => readonly Problem[],
): never {
  const text = readHeader(from, name);
  if (typeof text !== "string") {
    const message = "The header is missing. Send it, or use get if it is optional.";
    throwHeaderError(message, "missing", name);
  }
  const problems = check(text);
  throw new HeaderError(name, problems.some(isError) ? problems.filter(isError) : problems);
}
