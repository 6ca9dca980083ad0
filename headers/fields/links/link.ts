import { EMPTY, freeze, toArray } from "../../../encoding/base/data.ts";
import { memoize } from "../../../encoding/base/memo.ts";
import {
  expectText,
  ignore,
  refuse,
  repair,
  repeated,
  type Report,
} from "../../../encoding/base/problem.ts";
import { scanParameters } from "../../../encoding/parameters/parameter_scanner.ts";
import { BARE } from "../../../encoding/parameters/parameter_syntax.ts";
import {
  addParameter,
  type BareParams,
  type BareParamsInit,
  formatParameter,
  formatParameters,
  refuseReserved,
} from "../../../encoding/parameters/parameters.ts";
import { atComma, type MemberEnd, splitWords } from "../../../encoding/text/list.ts";
import { isToken, quote } from "../../../encoding/text/quoting.ts";
import {
  find,
  isPrintable,
  LESS,
  peek,
  skip,
  SPACE,
  trim,
} from "../../../encoding/text/scanner.ts";
import { joinExtended } from "../../../encoding/unicode/extended_parameters.ts";
import { formatUri, parseUri } from "../../../encoding/uri/uri.ts";
import { type ListField, sharedListField } from "../../core/kinds/list.ts";
import type { HeadersSource } from "../../core/source.ts";

/** A typed link to another resource. */
export interface WebLink {
  /** The target, which may be relative. */
  readonly href: string;
  /** The relation types; all but URLs are lower-cased. */
  readonly rel: readonly string[];
  /** The other attributes. `title*` is decoded into `title`; repeats of `hreflang` are joined by spaces. */
  readonly params: BareParams;
}

/** A {@linkcode WebLink} to write. */
export interface WebLinkInit {
  /** The target. */
  readonly href: string | URL;
  /** One relation type or several. */
  readonly rel: string | readonly string[];
  /** The other attributes. */
  readonly params?: BareParamsInit | undefined;
}

/** The position of the `>` of the target at `at`, or -1. A `<` before it starts the next link. */
function targetEnd(text: string, at: number): number {
  return peek(text, at) === LESS ? text.slice(0, find(text, at + 1, "<")).indexOf(">", at) : -1;
}

/** A link ends at the next comma after its URL. */
export const atNextLink: MemberEnd = (text, at) =>
  atComma(text, Math.max(at, targetEnd(text, skip(text, at, SPACE))));

/** The relation types in the value of `rel`. */
export function readRelations(text: string, report?: Report): readonly string[] {
  if (isToken(text)) return freeze([text.toLowerCase()]);
  const words = isPrintable(text) ? splitWords(text) : ignore(report, "ASCII in rel") ?? [];
  return freeze(words.map((word) => word.includes(":") ? word : word.toLowerCase()));
}

/** A few relation types make up nearly all links, and Bun is slow to freeze an array. */
const sharedRelations = /* @__PURE__ */ memoize(readRelations);

/** The value of `rel` for one relation type or several. */
export function formatRelations(rel: string | readonly string[]): string {
  return toArray(rel).map((word) =>
    /^[!-~]+$/.test(expectText(word)) ? word : refuse("each rel must be one ASCII word")
  ).join(" ");
}

function parseLink(text: string, report?: Report): WebLink | undefined {
  const end = targetEnd(text, 0);
  const href = end < 0 ? ignore(report, "a URL in <>") : parseUri(trim(text, 1, end), report);
  if (href === undefined) return undefined;
  if (end + 1 < text.length && text[skip(text, end + 1, SPACE)] !== ";") {
    repair(report, "a semicolon after the URL");
  }

  let rel: string | undefined;
  let params: Record<string, string | true> | undefined;
  const isUnusual = scanParameters(text, end + 1, BARE, (name, value) => {
    if (name === "rel" && rel !== undefined) repeated(report, name, rel === value);
    else if (name === "rel") rel = value === true ? "" : value;
    else if (name.startsWith("rel*")) ignore(report, "rel without a star");
    else if (name === "hreflang" && value === true) ignore(report, "a language in hreflang");
    else if (name === "hreflang" && params?.[name] !== undefined) params[name] += ` ${value}`;
    else params = addParameter(params, name, value, report);
  }, report);
  if (params && isUnusual) joinExtended(params, report);
  if (!rel) repair(report, "a rel");
  return freeze({
    href,
    rel: sharedRelations(rel ?? "", report),
    params: params ? freeze(params) : EMPTY,
  });
}

function formatLink({ href, rel, params }: WebLinkInit): string {
  refuseReserved(params, ["rel"]);
  const relations = formatRelations(rel);
  return `<${formatUri(href)}>${relations && `; rel=${quote(relations)}`}` +
    formatParameters(params, true, formatAttribute);
}

function formatAttribute(name: string, value: string): string {
  const values = name === "hreflang" && isPrintable(value) ? value.split(" ") : [value];
  return values.map((one) => formatParameter(name, one)).join("; ");
}

/**
 * Links to related resources. To pick one, use `findLink`.
 * @see https://www.rfc-editor.org/rfc/rfc8288#section-3
 *
 * @example
 * ```ts
 * import { Link } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Link.format({ href: "/page/2", rel: "next" }), '</page/2>; rel="next"');
 * assertEquals(Link.parse("</a,b>; rel=up; title*=UTF-8''%E2%82%AC")?.[0]?.params.title, "€");
 * ```
 */
export const Link: ListField<"Link", WebLink, WebLinkInit> = /* @__PURE__ */ sharedListField<
  "Link",
  WebLink,
  WebLinkInit
>({ name: "Link", direction: "both" }, { parse: parseLink, format: formatLink }, {
  memberEnd: atNextLink,
});

/**
 * The first link of a relation type, matched in any case.
 * @see https://www.rfc-editor.org/rfc/rfc8288#section-2.1
 *
 * @example
 * ```ts
 * import { findLink } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * const headers = new Headers({ link: '</1>; rel="first prev", </3>; rel=next' });
 * assertEquals(findLink(headers, "next")?.href, "/3");
 * ```
 */
export function findLink(from: HeadersSource, rel: string): WebLink | undefined {
  const wanted = rel.toLowerCase();
  return Link.get(from)?.find((link) => link.rel.some((type) => type.toLowerCase() === wanted));
}
