import { freeze, type Loose } from "../../../encoding/base/data.ts";
import type { AppendableField } from "../../core/field.ts";
import type { StructuredExtensible } from "../../core/kinds/structured/properties.ts";
import { structuredField } from "../../core/kinds/structured/structured.ts";

/** How a response ranks among others on its connection. */
export interface ResponsePriority extends StructuredExtensible {
  /** From 0, the most urgent, to 7; 3 by default. */
  readonly urgency: number;
  /** Parts of the response are of use before all of it is there. */
  readonly incremental: boolean;
}

/**
 * A {@linkcode ResponsePriority} to write. What is left out is not sent, which in a response leaves
 * the client's choice as it is.
 */
export type ResponsePriorityInit = Loose<ResponsePriority, "urgency" | "incremental">;

/**
 * The priority of the response. A parameter that is not sent is read as its default.
 * @see https://www.rfc-editor.org/rfc/rfc9218#section-5
 *
 * @example
 * ```ts
 * import { Priority } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Priority.parse("u=5, i"), { urgency: 5, incremental: true });
 * assertEquals(Priority.parse("i"), { urgency: 3, incremental: true });
 * ```
 */
export const Priority: AppendableField<"Priority", ResponsePriority, ResponsePriorityInit> =
  /* @__PURE__ */ structuredField<"Priority", ResponsePriority, ResponsePriorityInit>({
    name: "Priority",
    direction: "both",
  }, (s) => {
    const sent = s.dictionary({
      urgency: s.named("u", s.integer(0, 7)),
      incremental: s.named("i", s.boolean),
    });
    return {
      parse(text, report) {
        const value = sent.parse(text, report);
        return value && freeze({ urgency: 3, incremental: false, ...value });
      },
      format: sent.format,
    };
  });
