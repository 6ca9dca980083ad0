import { freeze } from "../../../encoding/base/data.ts";
import { refuse } from "../../../encoding/base/problem.ts";
import { ignore } from "../../../encoding/base/report.ts";
import {
  formatParameters,
  type Params,
  type ParamsInit,
  readParameters,
} from "../../../encoding/parameters/parameters.ts";
import { find, trim } from "../../../encoding/text/scanner.ts";
import { isAgent } from "../../../encoding/uri/authority.ts";
import { type ListField, listField } from "../../core/kinds/list.ts";

/** One CDN that a request passed. */
export interface CdnHop {
  /** A host of the CDN, or its pseudonym. */
  readonly id: string;
  /** What the CDN noted for itself. */
  readonly params: Params;
}

/** A {@linkcode CdnHop} to write. */
export interface CdnHopInit {
  /** A host of the CDN, or its pseudonym. */
  readonly id: string;
  /** What the CDN notes for itself. */
  readonly params?: ParamsInit | undefined;
}

/**
 * The CDNs that the request passed, by which one of them can see a loop.
 * @see https://www.rfc-editor.org/rfc/rfc8586#section-2
 *
 * @example
 * ```ts
 * import { CDNLoop } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(CDNLoop.parse('foo123.foocdn.example, barcdn.example; trace="abc"')?.[1]?.params.trace, "abc");
 * ```
 */
export const CDNLoop: ListField<"CDN-Loop", CdnHop, CdnHopInit> = /* @__PURE__ */ listField<
  "CDN-Loop",
  CdnHop,
  CdnHopInit
>({ name: "CDN-Loop", direction: "request" }, {
  parse(text, report) {
    const end = find(text, 0, ";");
    const id = trim(text, 0, end);
    return isAgent(id)
      ? freeze({ id, params: readParameters(text, end, 0, report) })
      : ignore(report, "a host or pseudonym");
  },
  format: ({ id, params }) =>
    isAgent(id) && !id.includes(";")
      ? id + formatParameters(params)
      : refuse("id must be a host or a pseudonym"),
});
