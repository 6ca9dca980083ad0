import { parseDecimal } from "../../encoding/numbers.ts";
import { refuseErrors } from "../../encoding/problem.ts";
import { createField, type Field } from "../field.ts";
import { parseSingle } from "./single.ts";

/**
 * Defines a field that is a number from 0 up, with or without decimals.
 *
 * @example
 * ```ts
 * import { decimalField } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(decimalField("X-Runtime").parse("0.25"), 0.25);
 * ```
 */
export function decimalField<const Name extends string>(name: Name): Field<Name, number> {
  return createField(name, {
    parse: (text, report) => parseSingle(text, parseDecimal, report),
    format: (value) => `${parseDecimal(`${value}`, refuseErrors)}`,
  });
}
