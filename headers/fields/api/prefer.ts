import { compact, EMPTY } from "../../../encoding/base/data.ts";
import { BARE } from "../../../encoding/parameters/parameter_syntax.ts";
import {
  type BareParams,
  type BareParamsInit,
  collectParameters,
  formatParameters,
  formatRawParameter,
  formatScalar,
  readPair,
} from "../../../encoding/parameters/parameters.ts";
import { formatToken } from "../../../encoding/text/quoting.ts";
import { findDelimiter, SEMICOLON } from "../../../encoding/text/scanner.ts";
import type { FieldFacts } from "../../core/facts.ts";
import type { Open } from "../../core/kinds/keyword.ts";
import { type ListField, listField } from "../../core/kinds/list.ts";

/** Something that the client would like the server to do. */
export interface Preference {
  /** What is preferred, lower-cased. */
  readonly name: Open<"return" | "respond-async" | "wait" | "handling">;
  /** Its value, unless that is absent or empty. */
  readonly value?: string;
  /** The parameters. */
  readonly params: BareParams;
}

/** A {@linkcode Preference} to write. */
export interface PreferenceInit {
  /** What is preferred. */
  readonly name: Preference["name"];
  /** Its value. */
  readonly value?: string | number | undefined;
  /** The parameters. */
  readonly params?: BareParamsInit | undefined;
}

function preferencesField<Name extends string>(
  facts: FieldFacts<Name>,
): ListField<Name, Preference, PreferenceInit> {
  return listField<Name, Preference, PreferenceInit>(facts, {
    parse(text, report) {
      const end = findDelimiter(text, 0, SEMICOLON);
      const pair = readPair(text.slice(0, end), BARE, report);
      const params = collectParameters(text, end, BARE, report);
      // An empty value is the same as none, for a parameter too.
      for (const key in params) params[key] ||= true;
      return pair && compact({
        name: pair[0],
        value: pair[1] !== true && pair[1] || undefined,
        params: params ?? EMPTY,
      });
    },
    format({ name, value, params }) {
      formatToken(name, "the name");
      return (value === undefined ? name : formatRawParameter(name, formatScalar(value, name))) +
        formatParameters(params, true);
    },
  });
}

/**
 * What the client would like the server to do. Of a repeated name the first counts.
 * @see https://www.rfc-editor.org/rfc/rfc7240#section-2
 *
 * @example
 * ```ts
 * import { Prefer } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Prefer.parse("respond-async, wait=10")?.find(({ name }) => name === "wait")?.value, "10");
 * ```
 */
export const Prefer: ListField<"Prefer", Preference, PreferenceInit> =
  /* @__PURE__ */ preferencesField({ name: "Prefer", direction: "request" });

/**
 * The preferences that the server followed.
 * @see https://www.rfc-editor.org/rfc/rfc7240#section-3
 *
 * @example
 * ```ts
 * import { PreferenceApplied } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(PreferenceApplied.format({ name: "return", value: "minimal" }), "return=minimal");
 * ```
 */
export const PreferenceApplied: ListField<"Preference-Applied", Preference, PreferenceInit> =
  /* @__PURE__ */ preferencesField({ name: "Preference-Applied", direction: "response" });
