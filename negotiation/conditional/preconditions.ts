import { parseHttpDate } from "../../encoding/dates/dates.ts";
import { readText } from "../../headers/core/field.ts";
import { headersOf } from "../../headers/core/source.ts";
import { parseEntityTags } from "../../headers/fields/conditional/entity_tag.ts";
import { changedAfter, isCurrentTag, type RequestSource, type Validators } from "./validators.ts";

/** The state of a resource, for {@linkcode evaluatePreconditions}. */
export interface ResourceState extends Validators {
  /** Whether it has a current representation; `true` by default. */
  readonly exists?: boolean | undefined;
}

/**
 * The status that a conditional request gets in place of its usual answer: 304, 412, or `undefined`
 * to go ahead. An If-Match that is there but unreadable is 412.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-13.2.2
 *
 * @example
 * ```ts
 * import { evaluatePreconditions } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * const request = new Request("https://example.com/", { headers: { "if-none-match": 'W/"v1"' } });
 * assertEquals(evaluatePreconditions(request, { etag: '"v1"' }), 304);
 * ```
 */
export function evaluatePreconditions(
  request: RequestSource,
  resource: ResourceState,
): 304 | 412 | undefined {
  const { method = "GET" } = request;
  // These select no representation, so conditions do not apply to them (section 13.2.1).
  if (method === "OPTIONS" || method === "TRACE" || method === "CONNECT") return undefined;
  const isRead = method === "GET" || method === "HEAD";
  const headers = headersOf(request);
  const current = resource.exists === false ? undefined : resource;

  // The fields' parsers are used alone, so that a bundle need not hold their writers.
  const matches = (text: string, strong: boolean): boolean | undefined => {
    const sent = readText(text, parseEntityTags);
    return current && (sent === "*" || sent?.some((tag) => isCurrentTag(tag, current, strong)));
  };
  const changedSince = (name: string): number | undefined =>
    current && changedAfter(readText(headers.get(name), parseHttpDate), current);

  const ifMatch = headers.get("if-match");
  if (
    typeof ifMatch === "string" ? !matches(ifMatch, true) : changedSince("if-unmodified-since")! > 0
  ) return 412;

  const ifNoneMatch = headers.get("if-none-match");
  const isCached = typeof ifNoneMatch === "string"
    ? matches(ifNoneMatch, false)
    : isRead && changedSince("if-modified-since")! <= 0;
  return isCached ? isRead ? 304 : 412 : undefined;
}
