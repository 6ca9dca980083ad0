import { deepFreeze } from "../../encoding/base/data.ts";
import type { Problem } from "../../encoding/base/problem.ts";
import { type HeadersList, linesOf } from "../core/lines.ts";
import { headersOf, type RecordSource } from "../core/source.ts";
import { BUILT_IN, type Catalog, untypedField } from "../registry/catalog.ts";
import { listNames } from "../registry/order.ts";
import type { Message } from "./message.ts";
import { RULES } from "./rules.ts";
import { lintUsage } from "./usage.ts";

/** What {@linkcode lint} takes. A `status` makes it a response, and a `method` a request. */
export type LintSource = HeadersList | {
  readonly headers: HeadersList;
  readonly status?: number | undefined;
  readonly method?: string | undefined;
};

/** {@linkcode lint} by a catalog. */
export function lintMessage(
  catalog: Catalog,
  source: LintSource | RecordSource,
): readonly Problem[] {
  const { status, method } = source as { readonly status?: number; readonly method?: string };
  const problems: Problem[] = [];
  const message: Message = {
    headers: headersOf(source),
    status,
    isRequest: status === undefined && method !== undefined,
    report: (field, severity, code, message) => {
      problems.push({ field, severity, code, message });
    },
  };

  for (const name of listNames(catalog, source)) {
    const field = catalog.byName(name) ?? untypedField(name);
    for (const line of linesOf(source, name)) {
      // A list may be empty, though it then gives no value.
      for (const problem of line || !field.append ? field.check(line) : []) problems.push(problem);
    }
    lintUsage(message, catalog.facts(name) ?? { name });
  }
  for (const rule of RULES) rule(message);
  return deepFreeze(problems);
}

/**
 * The problems of a `Request`, a `Response` or `Headers`: those of each field's `check`, and faults
 * across fields. Bare `Headers` have no direction or status, so the rules on those are skipped.
 *
 * @example
 * ```ts
 * import { lint } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * const problems = lint(new Response(null, { status: 405 }));
 * assertEquals(problems.map(({ field, code }) => [field, code]), [["Allow", "missing-for-status"]]);
 * ```
 */
export function lint(message: LintSource | RecordSource): readonly Problem[] {
  return lintMessage(BUILT_IN, message);
}
