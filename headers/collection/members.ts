import { freeze } from "../../encoding/base/data.ts";
import { expectText } from "../../encoding/base/expect.ts";
import { MAX_LENGTH } from "../../encoding/base/limits.ts";
import { atCommaOutsideComments } from "../../encoding/text/comment.ts";
import { type MemberEnd, splitMembers } from "../../encoding/text/list.ts";
import { isToken } from "../../encoding/text/quoting.ts";
import { decodeRaw } from "../../encoding/text/raw_text.ts";
import { afterTime } from "../core/kinds/date.ts";
import { isSetCookie, linesOf } from "../core/lines.ts";
import type { FieldSource } from "../core/source.ts";
import { atNextScheme } from "../fields/auth/auth_scheme.ts";
import { afterEntityTag } from "../fields/conditional/entity_tag.ts";
import { atNextLink } from "../fields/links/link.ts";
import { nameIn } from "./names.ts";

/** Where a member of a field's list ends. A few fields have commas of their own outside quotes. */
export function memberEndOf(name: string): MemberEnd {
  if (/^(?:proxy-|www-)?auth(?:enticate|orization)$/i.test(name)) return atNextScheme;
  if (/^(?:etag|if-(?:none-)?match)$/i.test(name)) return afterEntityTag;
  if (/^(?:date|expires|last-modified|sunset|retry-after|if-.*-since)$/i.test(name)) {
    return afterTime;
  }
  return /^(?:via|server|user-agent)$/i.test(name) ? atCommaOutsideComments : atNextLink;
}

/**
 * The wire text of each member of any list field, or of each Set-Cookie line. A comma inside quotes,
 * a link's `<URL>` or an authentication challenge separates nothing.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-5.6.1
 *
 * @example
 * ```ts
 * import { getValues } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getValues(new Headers({ "x-tags": 'a, "b, c"' }), "X-Tags"), ["a", '"b, c"']);
 * ```
 */
export function getValues(from: FieldSource, name: string): readonly string[] {
  const field = nameIn(from, expectText(name, "the field's name"));
  const lines = isToken(field)
    ? linesOf(from, field).filter((line) => line.length <= MAX_LENGTH)
    : [];
  const members = isSetCookie(field) ? lines : splitMembers(lines.join(), memberEndOf(field));
  return freeze(members.filter(Boolean).map(decodeRaw));
}
