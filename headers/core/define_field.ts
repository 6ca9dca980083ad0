import { deepFreeze } from "../../internal/data.ts";
import { expectFunction } from "../../internal/expect.ts";
import { HeaderError } from "../../internal/errors.ts";
import { formatToken } from "../../encoding/text/quoting.ts";
import { appendable } from "./append.ts";
import { messageOf } from "./rethrow.ts";
import { checkFacts, type FieldFacts } from "./facts.ts";
import { type AppendableField, type Codec, createField } from "./field.ts";

/** The argument of {@linkcode defineField}: the header's name and metadata, and its codec. */
export interface FieldDefinition<Name extends string, Value, Init = Value>
  extends FieldFacts<Name>, Codec<Value, Init> {}

/**
 * Defines a custom header, with the same methods and safety checks as a built-in one. Parsed values
 * are frozen for you. An error thrown by `parse` becomes a reported problem, and one thrown by
 * `format` becomes a `HeaderError`. `append` joins with a comma, so use it only for lists.
 *
 * @example
 * ```ts
 * import { defineField } from "@fieldwork/headers/headers";
 * import { assertEquals } from "@std/assert";
 *
 * const Point = defineField({
 *   name: "X-Point",
 *   parse(text) {
 *     const match = /^(\d+)x(\d+)$/.exec(text);
 *     return match ? { x: Number(match[1]), y: Number(match[2]) } : undefined;
 *   },
 *   format: ({ x, y }) => `${x}x${y}`,
 * });
 * assertEquals(Point.get(new Headers([Point.entry({ x: 3, y: 4 })])), { x: 3, y: 4 });
 * ```
 */
export function defineField<const Name extends string, Value, Init = Value>(
  definition: FieldDefinition<Name, Value, Init>,
): AppendableField<Name, Value, Init> {
  formatToken(definition?.name, "a header name");
  expectFunction(definition.parse, "parse");
  expectFunction(definition.format, "format");
  return appendable(createField<Name, Value, Init>(checkFacts(definition), {
    isValue: (text) => !!definition.isValue?.(text),
    format(init) {
      try {
        return definition.format(init);
      } catch (error) {
        // Keep the author's message even for a TypeError, which would be taken for a crash.
        throw error instanceof HeaderError ? error : new Error(messageOf(error));
      }
    },
    parse(text, report) {
      try {
        return deepFreeze(definition.parse(text, report) ?? undefined);
      } catch (error) {
        report?.("error", "invalid-syntax", messageOf(error));
        return undefined;
      }
    },
  }));
}
