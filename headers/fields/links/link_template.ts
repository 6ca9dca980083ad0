import { freeze } from "../../../encoding/base/data.ts";
import { expectObject, refuse } from "../../../encoding/base/problem.ts";
import type { Params, ParamsInit } from "../../../encoding/parameters/parameters.ts";
import type { ListField } from "../../core/kinds/list.ts";
import { readTextParams, writeTextParams } from "../../core/kinds/structured/items.ts";
import { structuredField } from "../../core/kinds/structured/structured.ts";
import { formatRelations, readRelations } from "./link.ts";

/** A link whose target is a URI Template (RFC 6570). */
export interface TemplatedLink {
  /** The template, not expanded. */
  readonly template: string;
  /** The relation types, lower-cased unless they are URLs. */
  readonly rel: readonly string[];
  /** The other parameters, such as `anchor`, `var-base` and `title`. */
  readonly params: Params;
}

/** A {@linkcode TemplatedLink} to write. */
export interface TemplatedLinkInit {
  /** The template. */
  readonly template: string;
  /** One relation type or several. */
  readonly rel: string | readonly string[];
  /** The other parameters; any Unicode text will do. */
  readonly params?: ParamsInit | undefined;
}

/**
 * Links whose targets have variables.
 * @see https://www.rfc-editor.org/rfc/rfc9652#section-2
 *
 * @example
 * ```ts
 * import { LinkTemplate } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(LinkTemplate.parse('"/{username}"; rel="item"'), [{ template: "/{username}", rel: ["item"], params: {} }]);
 * ```
 */
export const LinkTemplate: ListField<"Link-Template", TemplatedLink, TemplatedLinkInit> =
  /* @__PURE__ */ structuredField(
    { name: "Link-Template", direction: "both" },
    (s) =>
      s.list<TemplatedLink, TemplatedLinkInit>({
        read(wire, _, report) {
          const template = s.string.read(wire, "the template", report);
          if (template === undefined) return undefined;
          const params = readTextParams(s.displayString, wire, report);
          const rel = readRelations(params.rel ?? "", report);
          delete params.rel;
          return freeze({ template, rel, params: freeze(params) });
        },
        write({ template, rel, params = {} }) {
          const { rel: reserved, ...others } = expectObject(params);
          if (reserved !== undefined) refuse("rel has a property of its own");
          return {
            ...s.string.write(template, "the template"),
            params: writeTextParams(s.displayString, {
              rel: formatRelations(rel) || undefined,
              ...others,
            }),
          };
        },
      }),
  );
