import { decodeRawUtf8, encodeRawUtf8 } from "../../../encoding/text/raw_text.ts";
import { hasControl } from "../../../encoding/text/scanner.ts";
import { checkFacts, type FieldFacts } from "../facts.ts";
import { createField, type Field } from "../field.ts";

/**
 * Defines a header whose value is free text. Non-ASCII text is sent as raw UTF-8 on every runtime.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-5.5
 *
 * @example
 * ```ts
 * import { textField } from "@fieldwork/headers/headers";
 * import { assertEquals } from "@std/assert";
 *
 * const RequestId = textField("X-Request-ID");
 * assertEquals(RequestId.get(new Headers({ "x-request-id": "a1, b2" })), "a1, b2");
 * ```
 */
export function textField<const Name extends string>(
  name: Name | FieldFacts<Name>,
): Field<Name, string> {
  return createField(checkFacts(name), {
    parse: (text) => text && !hasControl(text) ? decodeRawUtf8(text) : undefined,
    format: encodeRawUtf8,
  });
}
