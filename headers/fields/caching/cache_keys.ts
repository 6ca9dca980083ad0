// The fields that say which stored responses belong together.

import { isArray } from "../../../encoding/base/data.ts";
import type { Report } from "../../../encoding/base/problem.ts";
import { ignore, refuseErrors } from "../../../encoding/base/report.ts";
import type { AppendableField } from "../../core/field.ts";
import type { ListField } from "../../core/kinds/list.ts";
import {
  readWhole,
  type Shape,
  type StructuredExtensible,
} from "../../core/kinds/structured/properties.ts";
import { structuredField } from "../../core/kinds/structured/structured.ts";

/**
 * The groups that a response belongs to in a cache. The quotes are added for you.
 * @see https://www.rfc-editor.org/rfc/rfc9875#section-2
 *
 * @example
 * ```ts
 * import { CacheGroups } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(CacheGroups.format(["scripts", "v2"]), '"scripts", "v2"');
 * ```
 */
export const CacheGroups: ListField<"Cache-Groups", string> = /* @__PURE__ */ structuredField({
  name: "Cache-Groups",
  direction: "response",
}, (s) => s.list(s.string));

/**
 * The groups whose stored responses an unsafe request has made invalid.
 * @see https://www.rfc-editor.org/rfc/rfc9875#section-3
 *
 * @example
 * ```ts
 * import { CacheGroupInvalidation } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(CacheGroupInvalidation.parse('"eurovision-results"'), ["eurovision-results"]);
 * ```
 */
export const CacheGroupInvalidation: ListField<"Cache-Group-Invalidation", string> =
  /* @__PURE__ */ structuredField(
    { name: "Cache-Group-Invalidation", direction: "response" },
    (s) => s.list(s.string),
  );

/** The differences between query strings that make no difference to a response. */
export interface SearchVariance extends StructuredExtensible {
  /** The order of the parameters does not matter. */
  readonly keyOrder?: boolean;
  /** These parameters do not matter, or with `true` none does. Names keep their escapes. */
  readonly params?: boolean | readonly string[];
  /** The parameters that do matter. */
  readonly except?: readonly string[];
}

/**
 * Lets a cache reuse a response for other query strings, by draft-ietf-httpbis-no-vary-search-05.
 * One wrong member voids the field. `params` as a boolean, from earlier drafts, is read too.
 * @see https://datatracker.ietf.org/doc/html/draft-ietf-httpbis-no-vary-search-05#section-2
 *
 * @example
 * ```ts
 * import { NoVarySearch } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(NoVarySearch.parse('key-order, params=("utm_source")'), { keyOrder: true, params: ["utm_source"] });
 * ```
 */
export const NoVarySearch: AppendableField<"No-Vary-Search", SearchVariance> =
  /* @__PURE__ */ structuredField({ name: "No-Vary-Search", direction: "response" }, (s) => {
    const names = s.innerList(s.string);
    const params: Shape<boolean | readonly string[]> = {
      read: (wire, what, report) => s.boolean.read(wire, what) ?? names.read(wire, what, report),
      write: (value, what) =>
        isArray(value) ? names.write(value, what) : s.boolean.write(value, what),
    };
    const sent = s.dictionary({ keyOrder: s.boolean, params, except: names });
    const ifConsistent = (value?: SearchVariance, report?: Report): SearchVariance | undefined =>
      value?.except && (value.params ?? true) !== true
        ? ignore(report, "params or except, not both")
        : value;
    return {
      parse: (text, report) =>
        ifConsistent(readWhole((sink) => sent.parse(text, sink), report), report),
      format: (init: SearchVariance) => sent.format(ifConsistent(init, refuseErrors)!),
    };
  });
