import { isArray } from "../../encoding/base/data.ts";
import { refuse } from "../../encoding/base/problem.ts";
import { formatToken } from "../../encoding/text/quoting.ts";
import { union } from "../core/kinds/token_list.ts";
import {
  cleanLine,
  type HeadersList,
  type HeadersListSource,
  isSetCookie,
  linesOf,
  namesIn,
  writeText,
} from "../core/lines.ts";

/** Fields to merge: headers, a message that has them, `[name, text]` pairs, or text by wire name. */
export type MergeSource =
  | HeadersListSource
  | readonly (readonly string[])[]
  | Readonly<Record<string, string>>
  | undefined;

function toList(source: NonNullable<MergeSource>): HeadersListSource {
  const { headers } = source as { readonly headers?: unknown };
  if (typeof headers === "object") return toList(headers as HeadersList);
  // A `Map` looks like `Headers`, but its names have a letter case.
  const isPairs = isArray(source) || source instanceof Map;
  if (!isPairs && typeof (source as HeadersList).forEach === "function") {
    return source as HeadersList;
  }
  const list = new Headers();
  for (const [name, text] of isPairs ? source : Object.entries(source)) {
    if (typeof text !== "string") refuse("expected text", undefined, name);
    writeText(list, formatToken(name, "a field name"), text, "append");
  }
  return list;
}

/**
 * New `Headers` with the fields of all sources. A later field replaces an earlier one, but
 * Set-Cookie lines add up, and Vary is a union.
 *
 * @example
 * ```ts
 * import { mergeHeaders } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * const merged = mergeHeaders({ vary: "Accept", age: "1" }, new Headers({ vary: "Origin", age: "2" }));
 * assertEquals([...merged], [["age", "2"], ["vary", "Accept, Origin"]]);
 * ```
 */
export function mergeHeaders(...sources: readonly MergeSource[]): Headers {
  const merged = new Headers();
  for (const source of sources) {
    const list = toList(source ?? []);
    for (const name of namesIn(list)) {
      for (const line of linesOf(list, name)) {
        cleanLine(name, line);
        if (name === "vary") merged.set(name, union(true)(merged.get(name) ?? "", line));
        else merged[isSetCookie(name) ? "append" : "set"](name, line);
      }
    }
  }
  return merged;
}
