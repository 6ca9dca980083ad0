import type { ListField } from "../../core/kinds/list.ts";
import { tokenListField } from "../../core/kinds/token_list.ts";

/**
 * The request fields that chose this response, or `*`. `append` adds no name twice.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-12.5.5
 *
 * @example
 * ```ts
 * import { Vary } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * const headers = new Headers({ vary: "accept" });
 * Vary.append(headers, ["Accept", "Origin"]);
 * assertEquals(Vary.get(headers), ["accept", "Origin"]);
 * ```
 */
export const Vary: ListField<"Vary", string> = /* @__PURE__ */ tokenListField({
  name: "Vary",
  direction: "response",
  group: "response",
}, {
  unique: "anyCase",
});
