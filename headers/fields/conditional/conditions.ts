import { isArray } from "../../../internal/data.ts";
import { throwHeaderError } from "../../../internal/errors.ts";
import type { DateInit } from "../../../encoding/dates/dates.ts";
import { commaJoin, withAppend } from "../../core/append.ts";
import type { FieldFacts } from "../../core/facts.ts";
import { type AppendableField, createField, type Field } from "../../core/field.ts";
import { dateCodec, parseStrictDate } from "../../core/grammars/date.ts";
import { listCodec, type ListInit } from "../../core/grammars/list.ts";
import {
  endAfterEntityTag,
  type EntityTag,
  type EntityTagInit,
  formatEntityTag,
  parseEntityTag,
  parseEntityTags,
} from "./entity_tag.ts";

/** A header whose value is `"*"` or a list of entity tags. */
export type EntityTagsField<Name extends string> = AppendableField<
  Name,
  "*" | readonly EntityTag[],
  "*" | ListInit<EntityTagInit>
>;

function entityTagsField<Name extends string>(facts: FieldFacts<Name>): EntityTagsField<Name> {
  const tags = listCodec<EntityTag, EntityTagInit>(
    { parse: parseEntityTag, format: formatEntityTag },
    { memberEnd: endAfterEntityTag },
  );
  const field = createField<Name, "*" | readonly EntityTag[], "*" | ListInit<EntityTagInit>>(
    facts,
    {
      parse: parseEntityTags,
      format(init) {
        if (init === "*" || isArray(init) && init.length === 1 && init[0] === "*") return "*";
        // An empty list would remove the header, and so turn "match nothing" into "always proceed".
        return tags.format(init) ||
          throwHeaderError(
            "The list needs at least one tag. Pass undefined to remove the condition.",
          );
      },
    },
  );
  const join = commaJoin(endAfterEntityTag);
  return withAppend(field, (old, added) => old === "*" || added === "*" ? "*" : join(old, added));
}

/**
 * Asks the server to proceed only if the resource has one of these ETags. See
 * `evaluatePreconditions`.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-13.1.1
 *
 * @example
 * ```ts
 * import { IfMatch } from "@fieldwork/headers/conditional";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(IfMatch.parse('"xyzzy"'), [{ tag: "xyzzy", weak: false }]);
 * ```
 */
export const IfMatch: EntityTagsField<"If-Match"> = /* @__PURE__ */ entityTagsField({
  name: "If-Match",
  direction: "request",
  group: "request",
});

/**
 * Asks the server to proceed only if the resource has none of these ETags. See
 * `evaluatePreconditions`.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-13.1.2
 *
 * @example
 * ```ts
 * import { IfNoneMatch } from "@fieldwork/headers/conditional";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(IfNoneMatch.parse("*"), "*");
 * ```
 */
export const IfNoneMatch: EntityTagsField<"If-None-Match"> = /* @__PURE__ */ entityTagsField({
  name: "If-None-Match",
  direction: "request",
  group: "request",
});

/**
 * Asks the server to send the content only if it changed after this date.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-13.1.3
 *
 * @example
 * ```ts
 * import { IfModifiedSince } from "@fieldwork/headers/conditional";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(IfModifiedSince.parse("Sat, 29 Oct 1994 19:43:31 GMT"), new Date("1994-10-29T19:43:31Z"));
 * ```
 */
export const IfModifiedSince: Field<"If-Modified-Since", Date, DateInit> =
  /* @__PURE__ */ createField(
    { name: "If-Modified-Since", direction: "request", group: "request" },
    /* @__PURE__ */ dateCodec(parseStrictDate),
  );

/**
 * Asks the server to proceed only if the resource has not changed since this date.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-13.1.4
 *
 * @example
 * ```ts
 * import { IfUnmodifiedSince } from "@fieldwork/headers/conditional";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(IfUnmodifiedSince.format("1994-10-29T19:43:31Z"), "Sat, 29 Oct 1994 19:43:31 GMT");
 * ```
 */
export const IfUnmodifiedSince: Field<"If-Unmodified-Since", Date, DateInit> =
  /* @__PURE__ */ createField({
    name: "If-Unmodified-Since",
    direction: "request",
    group: "request",
  }, /* @__PURE__ */ dateCodec(parseStrictDate));
