// The fields with which a client takes up again what was cut off.

import { repair } from "../../../encoding/base/report.ts";
import { createField, type Field } from "../../core/field.ts";
import { deferred } from "../../core/kinds/structured/structured.ts";
import { textField } from "../../core/kinds/text.ts";

/**
 * A key by which a server knows a request that is sent again, by
 * draft-ietf-httpapi-idempotency-key-header-05. Many clients leave out its quotes, so it is read
 * without them too; it is always written with them.
 * @see https://datatracker.ietf.org/doc/html/draft-ietf-httpapi-idempotency-key-header-05#section-2
 *
 * @example
 * ```ts
 * import { IdempotencyKey } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(IdempotencyKey.parse("8e03978e-40d5"), "8e03978e-40d5");
 * assertEquals(IdempotencyKey.format("8e03978e-40d5"), '"8e03978e-40d5"');
 * ```
 */
export const IdempotencyKey: Field<"Idempotency-Key", string> =
  /* @__PURE__ */ createIdempotencyKey();

function createIdempotencyKey(): typeof IdempotencyKey {
  const structured = deferred((s) => s.item(s.string));
  return createField<"Idempotency-Key", string>({
    name: "Idempotency-Key",
    direction: "both",
    secret: true,
  }, {
    ...structured,
    parse(text, report) {
      if (!/^[!#-+\--~]+$/.test(text)) return structured.parse(text, report);
      repair(report, "quotes around the key");
      return text;
    },
  });
}

/**
 * The id of the last server-sent event that the client got before it lost the stream.
 * @see https://html.spec.whatwg.org/multipage/server-sent-events.html#the-last-event-id-header
 *
 * @example
 * ```ts
 * import { LastEventID } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(LastEventID.parse("42"), "42");
 * ```
 */
export const LastEventID: Field<"Last-Event-ID", string> = /* @__PURE__ */ textField({
  name: "Last-Event-ID",
  direction: "request",
});
