import { type Draft, freeze, type Loose } from "../../../internal/data.ts";
import { isRecord } from "../../../internal/expect.ts";
import { appendableAllOrNothing } from "../../core/append.ts";
import {
  type AppendableField,
  createField,
  parseHeaderText,
  updateWith,
} from "../../core/field.ts";
import type { StructuredExtensible } from "../../core/grammars/structured/properties.ts";
import { lazyCodec } from "../../core/grammars/structured/structured.ts";
import { readHeader } from "../../core/source.ts";

/** How a response ranks among others on its connection. */
export interface ResponsePriority extends StructuredExtensible {
  /** From 0, the most urgent, to 7. The default is 3. */
  readonly urgency: number;
  /** Whether the client can use parts of the response before all of it has arrived. */
  readonly incremental: boolean;
}

/**
 * The input for writing a {@linkcode ResponsePriority}. An omitted property is not sent; in a
 * response, that keeps the client's choice.
 */
export type ResponsePriorityInit = Loose<ResponsePriority, "urgency" | "incremental">;

const DEFAULTS: ResponsePriority = { urgency: 3, incremental: false };
const LEAST_URGENT = 7;

/**
 * The priority of the response. A missing parameter parses as its default, and `update` does not
 * write it unless it was changed.
 * @see https://www.rfc-editor.org/rfc/rfc9218#section-5
 *
 * @example
 * ```ts
 * import { Priority } from "@fieldwork/headers/connection";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Priority.parse("u=5, i"), { urgency: 5, incremental: true });
 * assertEquals(Priority.parse("i"), { urgency: 3, incremental: true });
 * ```
 */
export const Priority: AppendableField<"Priority", ResponsePriority, ResponsePriorityInit> =
  /* @__PURE__ */ createPriority();

function createPriority(): typeof Priority {
  const sent = lazyCodec((s) =>
    s.dictionary({
      urgency: s.named("u", s.integer(0, LEAST_URGENT)),
      incremental: s.named("i", s.boolean),
    })
  );
  const field = appendableAllOrNothing(
    createField<"Priority", ResponsePriority, ResponsePriorityInit>(
      { name: "Priority", direction: "both" },
      {
        parse(text, report) {
          const value = sent.parse(text, report);
          return value && freeze({ ...DEFAULTS, ...value });
        },
        format: sent.format,
      },
    ),
  );
  return freeze<typeof Priority>({
    ...field,
    update(on, change) {
      const before = parseHeaderText(readHeader(on, field.name), sent.parse);
      const set: typeof field.set = (_, init) => field.set(on, withoutFilledDefaults(init, before));
      updateWith(field.name, field.get, set, on, change);
    },
  });
}

/**
 * Removes the defaults that parsing filled in, because in a response they would override the
 * client's choice. A value that lacks either property was not copied from the parsed value, so it
 * is returned unchanged.
 */
function withoutFilledDefaults(
  changed: ResponsePriorityInit | string | undefined,
  sent: ResponsePriorityInit | undefined,
): ResponsePriorityInit | string | undefined {
  const isCopy = isRecord(changed) && "urgency" in changed && "incremental" in changed;
  if (!sent || !isCopy) return changed;
  const kept: Draft<ResponsePriorityInit> = { ...changed };
  for (const key of ["urgency", "incremental"] as const) {
    if (sent[key] === undefined && kept[key] === DEFAULTS[key]) delete kept[key];
  }
  return kept;
}
