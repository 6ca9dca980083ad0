import type { ListField } from "../../core/kinds/list.ts";
import type { Method } from "../../core/kinds/method.ts";
import { tokenListField } from "../../core/kinds/token_list.ts";

/**
 * The methods that the resource supports; `[]` means none.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-10.2.1
 *
 * @example
 * ```ts
 * import { Allow } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Allow.format(["GET", "HEAD"]), "GET, HEAD");
 * ```
 */
export const Allow: ListField<"Allow", Method> = /* @__PURE__ */ tokenListField({
  name: "Allow",
  direction: "both",
  group: "content",
}, {
  unique: "exactCase",
  allowEmpty: true,
});
