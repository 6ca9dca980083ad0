import { freeze } from "../../../encoding/base/data.ts";
import { refuseValue } from "../../../encoding/base/problem.ts";
import { ignore } from "../../../encoding/base/report.ts";
import {
  formatParameters,
  type Params,
  type ParamsInit,
  readParameters,
} from "../../../encoding/parameters/parameters.ts";
import { respell } from "../../../encoding/text/keys.ts";
import { find, trim } from "../../../encoding/text/scanner.ts";
import { checkAgent, isAgent } from "../../../encoding/uri/authority.ts";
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
    if (!isAgent(id)) return ignore(report, "a host or pseudonym");
    checkAgent(id, report);
    return freeze({ id, params: readParameters(text, end, 0, report) });
  },
  format(init) {
    const { id, params } = respell(init, ["id", "params"]);
    if (!isAgent(id) || id.includes(";")) refuseValue(id, "id must be a host or a pseudonym");
    return id + formatParameters(params);
  },
});
