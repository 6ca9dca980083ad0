import { throwInvalidValue } from "../../../internal/errors.ts";
import { parseOrThrow } from "../../../internal/report.ts";
import { parseDecimal } from "../../../encoding/text/numbers.ts";
import { checkFacts, type FieldFacts } from "../facts.ts";
import { createField, type Field } from "../field.ts";
import { parseSingle } from "./single.ts";

/**
 * Defines a header whose value is a non-negative number, with or without decimals.
 *
 * @example
 * ```ts
 * import { decimalField } from "@fieldwork/headers/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(decimalField("X-Runtime").parse("0.25"), 0.25);
 * ```
 */
export function decimalField<const Name extends string>(
  name: Name | FieldFacts<Name>,
): Field<Name, number> {
  return createField(checkFacts(name), {
    parse: (text, report) => parseSingle(text, parseDecimal, report),
    format(value) {
      if (typeof value !== "number") throwInvalidValue(value, "Expected a number from 0 up");
      return `${parseOrThrow(parseDecimal, `${value}`)}`;
    },
  });
}
