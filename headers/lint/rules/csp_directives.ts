// The directives of a Content-Security-Policy that browsers drop or misread.

import { CSP_DIRECTIVES } from "../../fields/security/csp_directives.ts";
import { directivesOf, showWord } from "../policies.ts";
import type { Rule } from "../rule.ts";
import { spellOr } from "../wording.ts";

/** The words of these are names that a site chooses, and may be those of directives. */
const TAKES_ANY_NAME = ["trusted-types", "report-to"];

function startsDirective(name: string, word: string, index: number): boolean {
  return CSP_DIRECTIVES.includes(word.toLowerCase()) &&
    (!TAKES_ANY_NAME.includes(name) || index > 0 && word.includes("-"));
}

const missingSemicolon: Rule = {
  code: "csp-missing-semicolon",
  level: "warning",
  summary: "the name of a directive stands among the words of another",
  *check(message) {
    for (const { field, name, words } of directivesOf(message)) {
      for (const word of words.filter((one, index) => startsDirective(name, one, index))) {
        yield {
          field,
          fault: `${word} is read as a word of ${name}, which also gets all that follows it`,
          cure: "put a semicolon before it",
        };
      }
    }
  },
};

/** Directives that browsers have dropped, or that people make up, with what does their job. */
const REPLACED: readonly (readonly [name: string, cure: string])[] = [
  ["allow", "write default-src"],
  ["disown-opener", "use Cross-Origin-Opener-Policy"],
  ["frame-options", "write frame-ancestors"],
  ["iframe-src", "write frame-src"],
  ["image-src", "write img-src"],
  ["navigate-to", "remove it"],
  ["plugin-types", "write object-src 'none'"],
  ["prefetch-src", "remove it, as default-src covers prefetches"],
  ["referrer", "use Referrer-Policy"],
  ["reflected-xss", "remove it"],
  ["require-sri-for", "use Integrity-Policy"],
  ["xhr-src", "write connect-src"],
];

const unknownDirective: Rule = {
  code: "csp-unknown-directive",
  level: "warning",
  summary: "a directive that is misspelt, or that browsers have dropped",
  *check(message) {
    for (const { field, name } of directivesOf(message)) {
      // This one is of Private Network Access, and only Chromium knows it.
      if (name === "treat-as-public-address") continue;
      const replacement = REPLACED.find(([old]) => old === name)?.[1];
      if (CSP_DIRECTIVES.includes(name) && !replacement) continue;
      const cure = replacement ??
        spellOr(
          name,
          CSP_DIRECTIVES,
          "remove it, or the semicolon or comma before it if it is a source",
        );
      yield {
        field,
        fault: `${showWord(name)} is no current directive, so browsers ignore it`,
        cure,
      };
    }
  },
};

const SANDBOX_FLAGS = [
  "allow-downloads",
  "allow-forms",
  "allow-modals",
  "allow-orientation-lock",
  "allow-pointer-lock",
  "allow-popups",
  "allow-popups-to-escape-sandbox",
  "allow-presentation",
  "allow-same-origin",
  "allow-same-site-none-cookies",
  "allow-scripts",
  "allow-storage-access-by-user-activation",
  "allow-top-navigation",
  "allow-top-navigation-by-user-activation",
  "allow-top-navigation-to-custom-protocols",
];

/** The cure for a word of a directive that takes no sources; `undefined` if the word is valid. */
function cureWord(name: string, word: string, index: number): string | undefined {
  const lower = word.toLowerCase();
  switch (name) {
    case "sandbox":
      if (SANDBOX_FLAGS.includes(lower)) return undefined;
      return spellOr(word.replaceAll("'", ""), SANDBOX_FLAGS, "give flags such as allow-scripts");
    case "upgrade-insecure-requests":
    case "block-all-mixed-content":
      return "give the directive no value";
    case "require-trusted-types-for":
      return lower === "'script'" ? undefined : "write 'script'";
    case "webrtc":
      return index === 0 && /^'(?:allow|block)'$/.test(lower)
        ? undefined
        : "write either 'allow' or 'block'";
    case "trusted-types":
      return /^(?:[\w#=/@.%-]+|\*|'none'|'allow-duplicates')$/.test(lower)
        ? undefined
        : "give names without quotes, 'none' or 'allow-duplicates'";
    case "report-to":
      return index === 0 && !/[/:'"]/.test(word)
        ? undefined
        : "give one name from Reporting-Endpoints, without quotes; a URL goes in report-uri";
    case "report-uri":
      return /^['"]/.test(word) ? "give a URL without quotes" : undefined;
    default:
      return undefined;
  }
}

const NEEDS_A_WORD = ["report-to", "report-uri", "require-trusted-types-for", "webrtc"];

const invalidValue: Rule = {
  code: "csp-invalid-value",
  level: "warning",
  summary: "a wrong or missing word in a directive that takes no sources, such as `sandbox`",
  *check(message) {
    for (const { field, name, words } of directivesOf(message)) {
      if (words.length === 0 && NEEDS_A_WORD.includes(name)) {
        yield {
          field,
          fault: `${name} has no value, so it has no effect`,
          cure: "give one, or remove it",
        };
      }
      for (const [index, word] of words.entries()) {
        if (startsDirective(name, word, index)) break;
        const cure = cureWord(name, word, index);
        if (cure) {
          yield {
            field,
            fault: `${showWord(word)} is not valid in ${name}, so it has no effect`,
            cure,
          };
        }
      }
    }
  },
};

const ignoredWhenReporting: Rule = {
  code: "csp-ignored-in-report-only",
  level: "warning",
  summary: "`sandbox` or `upgrade-insecure-requests` in a policy that only reports",
  *check(message) {
    for (const { field, name, isEnforced } of directivesOf(message)) {
      if (isEnforced || name !== "sandbox" && name !== "upgrade-insecure-requests") continue;
      yield {
        field,
        fault: `${name} is ignored in a policy that only reports`,
        cure: "move it to Content-Security-Policy",
      };
    }
  },
};

export const CSP_DIRECTIVE_RULES: readonly Rule[] = [
  missingSemicolon,
  unknownDirective,
  invalidValue,
  ignoredWhenReporting,
];
