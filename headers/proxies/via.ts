import {
  atCommaOutsideComments,
  closingParenthesis,
  formatComment,
  readComment,
} from "../../encoding/comment.ts";
import { compact } from "../../encoding/data.ts";
import { splitWords } from "../../encoding/list.ts";
import { ignore, refuse, type Report } from "../../encoding/problem.ts";
import { formatToken } from "../../encoding/quoting.ts";
import { find, hasControl } from "../../encoding/scanner.ts";
import type { Field } from "../field.ts";
import { integerField } from "../kinds/integer.ts";
import { type ListField, listField } from "../kinds/list.ts";
import { formatProduct, parseProduct } from "../message/products.ts";

/** One intermediary that a message passed. */
export interface ViaHop {
  /** The protocol's name, where it was given; HTTP otherwise. */
  readonly protocol?: string;
  /** The protocol's version. */
  readonly version: string;
  /** The intermediary's host or pseudonym, and maybe a port. */
  readonly by: string;
  /** A comment, often naming its software. */
  readonly comment?: string;
}

/** A host or a pseudonym: one ASCII word that cannot end a member or open a string or comment. */
export function isAgent(text: unknown): text is string {
  return typeof text === "string" && /^[!#-'*+\--~]+$/.test(text);
}

function parseHop(text: string, report?: Report): ViaHop | undefined {
  const open = find(text, 0, "(");
  const [received = "", by, ...extra] = splitWords(text.slice(0, open));
  const { name, version } = parseProduct(received) ?? {};
  if (!name || !isAgent(by) || hasControl(text)) {
    return ignore(report, "a version, then a host or pseudonym");
  }
  const close = closingParenthesis(text, open);
  const hasComment = open < text.length;
  if (extra.length || hasComment && close !== text.length - 1) {
    ignore(report, "at most one comment after the host");
  }
  return compact({
    protocol: version && name,
    version: version ?? name,
    by,
    comment: hasComment ? readComment(text, open, close) : undefined,
  });
}

function formatHop({ protocol, version, by, comment }: ViaHop): string {
  const received = protocol
    ? formatProduct({ name: protocol, version: version ?? "" })
    : formatToken(version, "the version");
  if (!isAgent(by)) refuse("by must be a host or a pseudonym");
  return `${received} ${by}${comment === undefined ? "" : ` ${formatComment(comment)}`}`;
}

/**
 * The intermediaries that the message passed, in order.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-7.6.3
 *
 * @example
 * ```ts
 * import { Via } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Via.parse("1.1 edge (a, b)"), [{ version: "1.1", by: "edge", comment: "a, b" }]);
 * ```
 */
export const Via: ListField<"Via", ViaHop> = /* @__PURE__ */ listField("Via", {
  parse: parseHop,
  format: formatHop,
}, { memberEnd: atCommaOutsideComments });

/**
 * How many more proxies may forward a TRACE or OPTIONS request.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-7.6.2
 *
 * @example
 * ```ts
 * import { MaxForwards } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(MaxForwards.parse("10"), 10);
 * ```
 */
export const MaxForwards: Field<"Max-Forwards", number> = /* @__PURE__ */ integerField(
  "Max-Forwards",
);
