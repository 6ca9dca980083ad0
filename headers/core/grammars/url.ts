import type { Report } from "../../../internal/errors.ts";
import { find } from "../../../encoding/text/scanner.ts";
import { formatUri, parseUri } from "../../../encoding/uri/uri.ts";
import { checkFacts, type FieldFacts } from "../facts.ts";
import { createField, type Field } from "../field.ts";
import { parseSingle } from "./single.ts";

/**
 * Defines a header whose value is an absolute or relative URL. Spaces and non-ASCII text are
 * percent-encoded, and existing escapes are kept.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-4.1
 *
 * @example
 * ```ts
 * import { urlField } from "@fieldwork/headers/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(urlField("X-Docs").format("/wiki/café"), "/wiki/caf%C3%A9");
 * ```
 */
export function urlField<const Name extends string>(
  name: Name | FieldFacts<Name>,
): Field<Name, string, string | URL> {
  return createField<Name, string, string | URL>(checkFacts(name), {
    parse: parseUrl,
    format: (url) => formatUri(url),
  });
}

/** Parses a header whose value is one URL. */
export function parseUrl(text: string, report?: Report): string | undefined {
  if (!text) return undefined;
  // A URL may contain ", ", so it is treated as two lines only if the whole URL is repeated.
  const first = text.slice(0, find(text, 0, ", "));
  return text.startsWith(`${first}, ${first}`) && text.endsWith(`, ${first}`)
    ? parseSingle(text, parseUri, report, false, (all, at) => find(all, at, ", "))
    : parseUri(text, report);
}
