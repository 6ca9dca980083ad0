// Misspelt words. A grammar that is open to extensions lets them pass, and recipients skip them.
// A field whose own check offers spellings, as Strict-Transport-Security's does, is not listed here.

import { excerpt } from "../../../encoding/base/excerpt.ts";
import { nearestWord } from "../../../encoding/text/spelling.ts";
import type { FieldSource, HeadersReader } from "../../core/source.ts";
import {
  AcceptCH,
  AccessControlAllowHeaders,
  AccessControlAllowMethods,
  AccessControlExposeHeaders,
  Allow,
  CacheControl,
  CDNCacheControl,
  Connection,
  ContentDisposition,
  ContentType,
  CriticalCH,
  Expect,
  KeepAlive,
  Link,
  PermissionsPolicy,
  PermissionsPolicyReportOnly,
  Prefer,
  TransferEncoding,
  Vary,
} from "../../registry/built_in.ts";
import { meantField } from "../field_names.ts";
import { MAX_SPELLINGS } from "../limits.ts";
import type { Finding, Rule } from "../rule.ts";
import { cacheDirectiveNames, FEATURES, RELATIONS } from "../vocabulary.ts";

interface Readable<Value> {
  readonly name: string;
  get(from: FieldSource): Value | undefined;
}

/** Makes the finder of slips in one message: among the words of some fields, against the known ones. */
function slipsIn(headers: HeadersReader, noun: string) {
  return function* <Value>(
    fields: readonly Readable<Value>[],
    wordsOf: (value: Value) => readonly string[],
    known: readonly string[],
  ): Iterable<Finding> {
    for (const field of fields) {
      const value = field.get(headers);
      if (value === undefined) continue;
      for (const word of [...new Set(wordsOf(value))].slice(0, MAX_SPELLINGS)) {
        const meant = nearestWord(word, known);
        if (!meant || meant.toLowerCase() === word.toLowerCase()) continue;
        yield {
          field,
          fault: `${excerpt(word)} is no known ${noun}, so it is not obeyed`,
          cure: `write ${meant}`,
        };
      }
    }
  };
}

const extensionsOf = (value: { readonly extensions?: object }): string[] =>
  Object.keys(value.extensions ?? {});
const paramsOf = (value: { readonly params: object }): string[] => Object.keys(value.params);
const itself = (words: readonly string[]): readonly string[] => words;

const misspeltDirective: Rule = {
  code: "misspelt-directive",
  level: "warning",
  summary: "in Cache-Control, CDN-Cache-Control, Keep-Alive, Permissions-Policy or Prefer",
  *check({ headers }) {
    const slips = slipsIn(headers, "directive");
    yield* slips([CacheControl, CDNCacheControl], extensionsOf, cacheDirectiveNames());
    yield* slips([KeepAlive], extensionsOf, ["timeout"]);
    yield* slips([PermissionsPolicy, PermissionsPolicyReportOnly], Object.keys, FEATURES);
    yield* slips([Prefer], (wishes) => wishes.map(({ name }) => name), [
      "respond-async",
      "return",
      "handling",
    ]);
  },
};

const LINK_ATTRIBUTES = [
  "anchor",
  "crossorigin",
  "fetchpriority",
  "hreflang",
  "imagesizes",
  "imagesrcset",
  "integrity",
  "media",
  "nopush",
  "referrerpolicy",
  "title",
  "type",
];

const misspeltParameter: Rule = {
  code: "misspelt-parameter",
  level: "warning",
  summary: "in Content-Type, Content-Disposition or Link",
  *check({ headers }) {
    const slips = slipsIn(headers, "parameter");
    yield* slips([ContentType], paramsOf, ["charset", "boundary"]);
    yield* slips([ContentDisposition], paramsOf, ["filename"]);
    yield* slips([Link], (links) => links.flatMap(paramsOf), LINK_ATTRIBUTES);
  },
};

const misspeltKeyword: Rule = {
  code: "misspelt-keyword",
  level: "warning",
  summary: "a method, a relation type, a disposition, or an option of the connection",
  *check({ headers }) {
    const slips = slipsIn(headers, "keyword");
    yield* slips([Allow, AccessControlAllowMethods], itself, [
      "DELETE",
      "HEAD",
      "OPTIONS",
      "PATCH",
      "POST",
    ]);
    yield* slips([Link], (links) => links.flatMap(({ rel }) => rel), RELATIONS);
    yield* slips([ContentDisposition], ({ type }) => [type], ["attachment", "inline", "form-data"]);
    yield* slips([Connection], itself, ["close", "keep-alive", "upgrade"]);
    yield* slips([TransferEncoding], itself, ["chunked"]);
    yield* slips([Expect], itself, ["100-continue"]);
  },
};

const misspeltReference: Rule = {
  code: "misspelt-field-reference",
  level: "warning",
  summary: "a field's name in Vary, Accept-CH or a CORS list",
  *check(message) {
    for (
      const field of [
        Vary,
        AcceptCH,
        CriticalCH,
        AccessControlAllowHeaders,
        AccessControlExposeHeaders,
      ]
    ) {
      for (const name of field.get(message.headers)?.slice(0, MAX_SPELLINGS) ?? []) {
        const meant = meantField(name, message.catalog);
        if (!meant) continue;
        yield {
          field,
          fault: `${excerpt(name)} is no known field, so ${meant} is not covered`,
          cure: `write ${meant}`,
        };
      }
    }
  },
};

export const SPELLING_RULES: readonly Rule[] = [
  misspeltDirective,
  misspeltParameter,
  misspeltKeyword,
  misspeltReference,
];
