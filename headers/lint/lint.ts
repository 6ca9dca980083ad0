import { deepFreeze } from "../../encoding/base/data.ts";
import type { Problem } from "../../encoding/base/problem.ts";
import { type HeadersList, linesOf } from "../core/lines.ts";
import type { RecordSource } from "../core/source.ts";
import { builtInFields, type Catalog, createCatalog, untypedField } from "../registry/catalog.ts";
import { extraFields } from "../registry/extra_fields.ts";
import type { FieldLike } from "../registry/types.ts";
import { listNames } from "../registry/order.ts";
import { type LintOptions, readMessage } from "./message.ts";
import { type Reporting, RULES } from "./rules.ts";
import { lintUsage } from "./usage.ts";

/** What {@linkcode lint} takes. A `status` makes it a response, and a `method` a request. */
export type LintSource = HeadersList | {
  readonly headers: HeadersList;
  readonly status?: number | undefined;
  readonly method?: string | undefined;
};

/** The fields that lint knows: the built-in ones, the extra ones, and a user's own, which win. */
export function catalogForLint(own: readonly FieldLike[]): Catalog {
  return createCatalog(() => [...builtInFields(), ...extraFields, ...own]);
}

const KNOWN: Catalog = /* @__PURE__ */ catalogForLint([]);

/** {@linkcode lint} by a catalog. */
export function lintMessage(
  catalog: Catalog,
  source: LintSource | RecordSource,
  options: LintOptions | undefined,
): readonly Problem[] {
  const problems: Problem[] = [];
  const read = readMessage(catalog, source, options);
  const message: Reporting = {
    ...read,
    isRequest: read.direction === "request",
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
export function lint(
  message: LintSource | RecordSource,
  options: LintOptions | undefined,
): readonly Problem[];
/** The faults of a message by itself. This form suits `responses.flatMap(lint)`. */
export function lint(message: LintSource | RecordSource): readonly Problem[];
export function lint(
  message: LintSource | RecordSource,
  options?: LintOptions,
): readonly Problem[] {
  return lintMessage(KNOWN, message, options);
}
