import type { Report } from "../../../internal/errors.ts";
import { reportInvalid, warn } from "../../../internal/report.ts";
import { type DateInit, formatHttpDate, parseHttpDate } from "../../../encoding/dates/dates.ts";
import { createField, type Field } from "../../core/field.ts";
import { isIsoDate, parseStrictDate } from "../../core/grammars/date.ts";
import {
  type EntityTag,
  type EntityTagInit,
  formatEntityTag,
  isEntityTagInit,
  parseEntityTag,
} from "./entity_tag.ts";

/**
 * Asks the server to apply Range only if this ETag or date is still current. See `resolveRange`.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-13.1.5
 *
 * @example
 * ```ts
 * import { IfRange } from "@fieldwork/headers/conditional";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(IfRange.parse('"v1"'), { tag: "v1", weak: false });
 * ```
 */
export const IfRange: Field<"If-Range", EntityTag | Date, EntityTagInit | DateInit> =
  /* @__PURE__ */ createField<"If-Range", EntityTag | Date, EntityTagInit | DateInit>({
    name: "If-Range",
    direction: "request",
    group: "request",
  }, {
    parse: parseValidator,
    format: (init) => isEntityTagInit(init) ? formatEntityTag(init) : formatHttpDate(init),
    isValue: isIsoDate,
  });

function parseValidator(text: string, report?: Report): EntityTag | Date | undefined {
  if (parseHttpDate(text)) return parseStrictDate(text, report);
  const tag = parseEntityTag(text);
  if (!tag) {
    return reportInvalid(
      report,
      'an entity tag in quotes, like "abc", or a date like "Sun, 06 Nov 1994 08:49:37 GMT"',
    );
  }
  if (tag.weak) {
    warn(
      report,
      "is a weak tag, which never matches in If-Range. Send a strong tag, or omit Range.",
    );
  }
  return report ? parseEntityTag(text, report) : tag;
}
