import { EMPTY, freeze, type Loose } from "../../../encoding/base/data.ts";
import { expectText } from "../../../encoding/base/expect.ts";
import type { Report } from "../../../encoding/base/problem.ts";
import { ignore, repair } from "../../../encoding/base/report.ts";
import {
  addParameter,
  type BareParams,
  formatParameters,
} from "../../../encoding/parameters/parameters.ts";
import { toBytes } from "../../../encoding/text/bytes.ts";
import { atAnyComma, splitMembers } from "../../../encoding/text/list.ts";
import { percentEncodeOnly, unescapeBytes } from "../../../encoding/text/percent.ts";
import { formatToken, isToken } from "../../../encoding/text/quoting.ts";
import { decodeRaw } from "../../../encoding/text/raw_text.ts";
import { find, trim } from "../../../encoding/text/scanner.ts";
import { type ListField, listField } from "../../core/kinds/list.ts";

/** One entry of Baggage. */
export interface BaggageEntry {
  /** The name, which keeps its case. */
  readonly key: string;
  /** The text, percent-decoded. */
  readonly value: string;
  /** The properties, percent-decoded. Their names keep their case. */
  readonly params: BareParams;
}

/** A {@linkcode BaggageEntry} to write; it needs no `params`. */
export type BaggageEntryInit = Loose<BaggageEntry, "params">;

function parseBaggagePair(text: string, report?: Report): [string, string | true] | undefined {
  const equals = find(text, 0, "=");
  const key = trim(text, 0, equals);
  const value = trim(text, equals + 1);
  if (!isToken(key)) return ignore(report, "a token as a key");
  if (/[^!#-[\]-~]/.test(value)) repair(report, "a percent-encoded value");
  return [
    key,
    equals === text.length || decodeRaw(value).replace(/(?:%[\da-f]{2})+/gi, decodeEscapes),
  ];
}

/** Unlike `percentDecode`, this gives U+FFFD for what is not UTF-8, as the spec asks. */
function decodeEscapes(escapes: string): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(toBytes(unescapeBytes(escapes)));
}

function formatBaggagePair(key: string, value: string): string {
  return `${key}=${percentEncodeOnly(value, /[^!#$&-+\--:<-[\]-~]+/g)}`;
}

/**
 * Names and values that an application passes along with a trace. Any text can be a value.
 * @see https://www.w3.org/TR/baggage/#baggage-http-header-format
 *
 * @example
 * ```ts
 * import { Baggage } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Baggage.parse("userId=Am%C3%A9lie"), [{ key: "userId", value: "Amélie", params: {} }]);
 * ```
 */
export const Baggage: ListField<"Baggage", BaggageEntry, BaggageEntryInit> =
  /* @__PURE__ */ listField<"Baggage", BaggageEntry, BaggageEntryInit>({
    name: "Baggage",
    direction: "both",
  }, {
    parse(text, report) {
      const [first, ...properties] = splitMembers(text, (all, at) => find(all, at, ";"));
      const [key, value] = parseBaggagePair(first!, report) ?? [];
      if (!key || typeof value !== "string") return ignore(report, "key=value");
      let params: Record<string, string | true> | undefined;
      for (const property of properties) {
        const pair = parseBaggagePair(property, report);
        if (pair) params = addParameter(params, ...pair, report);
      }
      return freeze({ key, value, params: params ? freeze(params) : EMPTY });
    },
    format: ({ key, value, params }) =>
      formatBaggagePair(
        formatToken(key, "a key"),
        expectText(value),
      ) +
      formatParameters(params, true, formatBaggagePair, ";"),
  }, { memberEnd: atAnyComma });
