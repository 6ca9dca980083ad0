import { createRecord, EMPTY } from "../../../encoding/base/data.ts";
import type { Report } from "../../../encoding/base/problem.ts";
import { ignore } from "../../../encoding/base/report.ts";
import { scanParameters } from "../../../encoding/parameters/parameter_scanner.ts";
import { BARE, BY_COMMA } from "../../../encoding/parameters/parameter_syntax.ts";
import { INTEGER_DIGITS } from "../../../encoding/structured/characters.ts";
import { formatStructuredDictionary } from "../../../encoding/structured/format.ts";
import type { StructuredMember, StructuredMemberInit } from "../../../encoding/structured/types.ts";
import { quoteIfNeeded } from "../../../encoding/text/quoting.ts";
import { appendableWhole } from "../../core/append.ts";
import { type AppendableField, createField } from "../../core/field.ts";
import { directivesCodec } from "../../core/kinds/directives.ts";
import { tokenOrString } from "../../core/kinds/structured/shapes.ts";
import { readDictionary } from "../../core/kinds/structured/structured.ts";
import {
  CACHE_DIRECTIVES,
  type CacheDirectives,
  type CacheDirectivesInit,
} from "./cache_control.ts";

/**
 * Cache directives for CDNs alone, with the value of Cache-Control. The syntax is stricter: a
 * structured dictionary, in which one fault voids all.
 * @see https://www.rfc-editor.org/rfc/rfc9213#section-3
 *
 * @example
 * ```ts
 * import { CDNCacheControl } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(CDNCacheControl.parse("max-age=600"), { maxAge: 600, extensions: {} });
 * ```
 */
export const CDNCacheControl: AppendableField<
  "CDN-Cache-Control",
  CacheDirectives,
  CacheDirectivesInit
> = /* @__PURE__ */ createCdnCacheControl();

function createCdnCacheControl(): typeof CDNCacheControl {
  const directives = directivesCodec(CACHE_DIRECTIVES, { separator: ", ", alwaysExtensions: true });
  return appendableWhole(
    createField<"CDN-Cache-Control", CacheDirectives, CacheDirectivesInit>({
      name: "CDN-Cache-Control",
      direction: "response",
    }, {
      parse(text, report) {
        const members = Object.entries(readDictionary(text, report) ?? EMPTY);
        return directives.parse(
          members.map(([name, member]) => toDirective(name, member, report)).filter(Boolean).join(),
          report,
        );
      },
      format(init) {
        const members = createRecord<StructuredMemberInit>();
        scanParameters(directives.format(init), 0, BARE | BY_COMMA, (name, argument, quoted) => {
          members[name] = toMember(name, argument, quoted);
        });
        return formatStructuredDictionary(members);
      },
    }),
  );
}

/** A directive's argument in the structured type that fits it. */
function toMember(name: string, argument: string | true, quoted: boolean): StructuredMemberInit {
  if (argument === true) return { type: "boolean", value: true };
  const isInteger = /^(?:0|-?[1-9]\d*)$/.test(argument);
  if (isInteger && (argument.length <= INTEGER_DIGITS || takesSeconds(name))) {
    return { type: "integer", value: Number(argument) };
  }
  return quoted ? { type: "string", value: argument } : tokenOrString(argument);
}

function takesSeconds(name: string): boolean {
  return /^(?:max-age|s-maxage|max-stale|min-fresh|stale-(?:while-revalidate|if-error))$/.test(
    name,
  );
}

/** A member in the syntax of Cache-Control; empty if it has no meaning there. */
function toDirective(name: string, { type, value }: StructuredMember, report?: Report): string {
  if (type === "boolean") return value ? name : "";
  if (type === "integer" || !takesSeconds(name) && /^(?:string|token|decimal)/.test(type)) {
    return `${name}=${quoteIfNeeded(`${value}`)}`;
  }
  ignore(report, `${takesSeconds(name) ? "a whole number" : "a plain value"} for ${name}`);
  return "";
}
