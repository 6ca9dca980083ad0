import type { Params } from "../../../encoding/parameters/parameters.ts";
import { charsetKey } from "../../../encoding/text/charset.ts";
import { formatMediaType, type MediaTypeInit, parseMediaType } from "./media_type.ts";

/**
 * How closely a type's parameters meet those of a range: -1 if one is missing or differs, else more
 * for each that is there. A type need not name the range's `charset`, but is closer if it does.
 */
export function parameterCloseness(range: Params, type: Params): number {
  let closeness = 1;
  for (const name in range) {
    const wanted = range[name]!;
    const offered = type[name];
    if (name === "charset" && offered === undefined) closeness--;
    else if (
      name === "charset" ? charsetKey(wanted) === charsetKey(offered!) : wanted === offered
    ) {
      closeness += 2;
    } else return -1;
  }
  return closeness;
}

/**
 * Whether a media type is in a range: wildcards match, and the range's parameters must be on the
 * type, except `charset` where the type has none.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-12.5.1
 *
 * @example
 * ```ts
 * import { matchMediaType } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(matchMediaType("text/*", "text/html; level=1"), true);
 * assertEquals(matchMediaType("text/html; level=2", "text/html; level=1"), false);
 * ```
 */
export function matchMediaType(
  range: string | MediaTypeInit,
  type: string | MediaTypeInit,
): boolean {
  const [wanted, offered] = [range, type].map((one) =>
    parseMediaType(typeof one === "string" ? one : formatMediaType(one))
  );
  if (!wanted || !offered) return false;
  const matches = wanted.type === "*/*" || wanted.type === offered.type ||
    wanted.type.endsWith("/*") && offered.type.startsWith(wanted.type.slice(0, -1));
  return matches && parameterCloseness(wanted.params, offered.params) >= 0;
}
