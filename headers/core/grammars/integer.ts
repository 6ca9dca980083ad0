import {
  formatInteger,
  formatSeconds,
  parseInteger,
  parseSeconds,
} from "../../../encoding/text/numbers.ts";
import { checkFacts, type FieldFacts } from "../facts.ts";
import { createField, type Field } from "../field.ts";
import { parseSingle } from "./single.ts";

/**
 * Defines a header whose value is a non-negative integer. Repeated lines must have the same value.
 *
 * @example
 * ```ts
 * import { integerField } from "@fieldwork/headers/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(integerField("X-Total-Count").parse("42"), 42);
 * ```
 */
export function integerField<const Name extends string>(
  name: Name | FieldFacts<Name>,
): Field<Name, number> {
  return createField(checkFacts(name), {
    parse: (text, report) => parseSingle(text, parseInteger, report),
    format: (value) => formatInteger(value, "the value"),
  });
}

/**
 * Defines a header whose value is a number of seconds. The first of repeated lines wins, as in Age.
 */
export function secondsField<const Name extends string>(
  facts: FieldFacts<Name>,
): Field<Name, number> {
  return createField(facts, {
    parse: (text, report) => parseSingle(text, parseSeconds, report, true),
    format: (value) => formatSeconds(value, "the number of seconds"),
  });
}
