// Misspelled words in header values. An extensible grammar accepts them, and recipients ignore them.
// Headers whose own check suggests spellings, such as Strict-Transport-Security, are not listed here.

import { isArray, once } from "../../../internal/data.ts";
import { excerpt } from "../../../internal/excerpt.ts";
import { closestMatch } from "../../../internal/spelling.ts";
import { factsOf } from "../../core/facts.ts";
import { isSecret } from "../../core/secret_names.ts";
import {
  AcceptCH,
  AcceptEncoding,
  AccessControlAllowHeaders,
  AccessControlAllowMethods,
  AccessControlExposeHeaders,
  Allow,
  AltSvc,
  Authorization,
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
  Priority,
  TransferEncoding,
  Upgrade,
  Vary,
  WWWAuthenticate,
} from "../../registry/built_in.ts";
import { SurrogateControl } from "../../registry/extra.ts";
import type { ValueReader } from "../header_value.ts";
import { MAX_SPELL_CHECKS } from "../limits.ts";
import { includesName } from "../predicates.ts";
import type { Finding, Rule, RuleDescription } from "../rule.ts";
import {
  cacheDirectiveNames,
  CODINGS,
  FEATURES,
  LINK_ATTRIBUTES,
  METHODS,
  PREFERENCES,
  RELATIONS,
  SCHEMES,
} from "../vocabulary.ts";

/** Creates a reader for each header, which finds the misspellings of `known` words in its value. */
function spellChecks<Value>(
  headers: readonly ValueReader<Value>[],
  wordsOf: (value: Value) => readonly string[],
  known: readonly string[],
): ValueReader<Finding[]>[] {
  return headers.map((header) => ({
    name: header.name,
    get(from): Finding[] {
      const value = header.get(from);
      return value === undefined ? [] : findTypos(header, wordsOf(value), known);
    },
  }));
}

function findTypos(
  header: { readonly name: string },
  words: readonly string[],
  known: readonly string[],
): Finding[] {
  const unknown = new Set(words.filter((word) => !known.includes(word)));
  return [...unknown].slice(0, MAX_SPELL_CHECKS).flatMap((word) => {
    const intended = closestMatch(word, known);
    // A variant that is sent together with the correct spelling is an alias for old recipients.
    if (!intended || includesName(words, intended)) return [];
    const subject = isSecret(factsOf(header)) ? "A word" : excerpt(word);
    return {
      header,
      problem: `${subject} in ${header.name} is not known, so it has no effect.`,
      fix: `Write ${intended} instead.`,
    };
  });
}

/** Completes a rule from its spell checks, which are created on first use. */
function spellingRule(
  description: RuleDescription,
  createChecks: () => ValueReader<Finding[]>[],
): Rule {
  const checks = once(createChecks);
  return {
    ...description,
    get triggers(): string[] {
      return checks().map(({ name }) => name);
    },
    *check({ headers }): Iterable<Finding> {
      for (const check of checks()) {
        const findings = headers.read(check);
        if (findings) yield* findings;
      }
    },
  };
}

const extensionsOf = (value: { readonly extensions?: object }): string[] =>
  Object.keys(value.extensions ?? {});
const paramsOf = (value: { readonly params: object }): string[] => Object.keys(value.params);
const namesOf = (list: readonly { readonly name: string }[]): string[] =>
  list.map(({ name }) => name);
const identity = (words: readonly string[]): readonly string[] => words;

const misspelledDirective: Rule = /* @__PURE__ */ spellingRule({
  code: "misspelt-directive",
  level: "warning",
  summary:
    "A directive is misspelled in Cache-Control, CDN-Cache-Control, Surrogate-Control, Keep-Alive, Permissions-Policy or Prefer.",
}, () => [
  ...spellChecks([CacheControl, CDNCacheControl], extensionsOf, cacheDirectiveNames()),
  ...spellChecks([SurrogateControl], extensionsOf, ["max-age", "no-store"]),
  ...spellChecks([KeepAlive], extensionsOf, ["timeout"]),
  ...spellChecks([PermissionsPolicy, PermissionsPolicyReportOnly], Object.keys, FEATURES),
  ...spellChecks([Prefer], namesOf, PREFERENCES),
]);

const misspelledParameter: Rule = /* @__PURE__ */ spellingRule({
  code: "misspelt-parameter",
  level: "warning",
  summary: "A parameter is misspelled in Content-Type, Content-Disposition or Link.",
}, () => [
  ...spellChecks([ContentType], paramsOf, ["charset", "boundary"]),
  ...spellChecks([ContentDisposition], paramsOf, ["filename"]),
  ...spellChecks([Link], (links) => links.flatMap(paramsOf), LINK_ATTRIBUTES),
]);

const wrongParameter: Rule = {
  code: "wrong-parameter",
  level: "warning",
  summary: "A parameter has the name that another header uses, such as `max-age` in Alt-Svc.",
  triggers: ["Alt-Svc", "Priority", "Content-Disposition"],
  *check({ headers }) {
    const finding = (header: { readonly name: string }, given: string, intended: string) => ({
      header,
      problem: `The parameter ${given} is ignored in this ${header.name} header.`,
      fix: `Write ${intended} instead.`,
    });
    const services = headers.read(AltSvc);
    if (isArray(services) && services.flatMap(extensionsOf).includes("max-age")) {
      yield finding(AltSvc, "max-age", "ma");
    }
    const priority = headers.read(Priority)?.extensions ?? {};
    if ("urgency" in priority) yield finding(Priority, "urgency", "u");
    if ("incremental" in priority) yield finding(Priority, "incremental", "i");
    const disposition = headers.read(ContentDisposition);
    if (disposition?.type === "attachment" && disposition.name && !disposition.filename) {
      yield finding(ContentDisposition, "name", "filename");
    }
  },
};

const DISPOSITIONS = ["attachment", "inline", "form-data"];

const misspelledKeyword: Rule = /* @__PURE__ */ spellingRule({
  code: "misspelt-keyword",
  level: "warning",
  summary:
    "A method, link relation, disposition, coding, authentication scheme or connection option is misspelled.",
}, () => [
  ...spellChecks([Allow, AccessControlAllowMethods], identity, METHODS),
  ...spellChecks([Link], (links) => links.flatMap(({ rel }) => rel), RELATIONS),
  ...spellChecks([ContentDisposition], ({ type }) => [type], DISPOSITIONS),
  ...spellChecks([Connection], identity, ["close", "keep-alive", "upgrade"]),
  ...spellChecks([TransferEncoding], identity, ["chunked"]),
  ...spellChecks([Expect], identity, ["100-continue"]),
  ...spellChecks([Upgrade], namesOf, ["websocket"]),
  ...spellChecks([AcceptEncoding], (all) => all.map(({ value }) => value), CODINGS),
  ...spellChecks([Authorization], ({ scheme }) => [scheme], SCHEMES),
  ...spellChecks([WWWAuthenticate], (all) => all.map(({ scheme }) => scheme), SCHEMES),
]);

const misspelledReference: Rule = {
  code: "misspelt-field-reference",
  level: "warning",
  summary: "A header name is misspelled in Vary, Accept-CH or a CORS list.",
  triggers: [
    "Vary",
    "Accept-CH",
    "Critical-CH",
    "Access-Control-Allow-Headers",
    "Access-Control-Expose-Headers",
  ],
  *check(message) {
    for (
      const header of [
        Vary,
        AcceptCH,
        CriticalCH,
        AccessControlAllowHeaders,
        AccessControlExposeHeaders,
      ]
    ) {
      const names = message.headers.read(header)?.slice(0, MAX_SPELL_CHECKS) ?? [];
      for (const name of names) {
        const { intended } = message.lookup.describe(name.toLowerCase());
        if (!intended || includesName(names, intended)) continue;
        yield {
          header,
          problem: `${
            excerpt(name)
          } in ${header.name} is not a known header, so ${intended} is not covered.`,
          fix: `Write ${intended} instead.`,
        };
      }
    }
  },
};

export const SPELLING_RULES: readonly Rule[] = [
  misspelledDirective,
  misspelledParameter,
  wrongParameter,
  misspelledKeyword,
  misspelledReference,
];
