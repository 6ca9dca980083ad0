import { decodeRaw, encodeRaw } from "../../encoding/raw_text.ts";
import { hasControl } from "../../encoding/scanner.ts";
import { createField, type Field } from "../field.ts";

/**
 * Defines a field that is free text. Text that is not ASCII travels as raw UTF-8 on every runtime.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-5.5
 *
 * @example
 * ```ts
 * import { textField } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * const RequestId = textField("X-Request-ID");
 * assertEquals(RequestId.get(new Headers({ "x-request-id": "a1, b2" })), "a1, b2");
 * ```
 */
export function textField<const Name extends string>(name: Name): Field<Name, string> {
  return createField(name, {
    parse: (text) => text && !hasControl(text) ? decodeRaw(text) : undefined,
    format: encodeRaw,
  });
}
