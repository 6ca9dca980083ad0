// Rules that look at one header at a time: it is misplaced, obsolete, misspelled or not filled in.

import type { FieldFacts } from "../../core/facts.ts";
import { isSecret } from "../../core/secret_names.ts";
import { CacheControl, Pragma, SetCookie } from "../../registry/built_in.ts";
import { cookiesOf, isDeletion } from "../cookies.ts";
import type { Message } from "../message.ts";
import { has } from "../predicates.ts";
import type { Finding, HeaderRule } from "../rule.ts";

function hasWrongDirection({ direction = "both" }: FieldFacts, message: Message): boolean {
  return direction !== "both" && direction !== (message.direction ?? direction);
}

const wrongDirection: HeaderRule = {
  code: "wrong-direction",
  level: "warning",
  summary: "A response has a request header, or a request has a response header.",
  check({ info: { facts } }, message) {
    if (!hasWrongDirection(facts, message)) return undefined;
    return {
      header: facts,
      problem: `${facts.name} has no meaning in a ${message.direction}.`,
      fix: `Remove it, or send it in the ${facts.direction}.`,
      // In a request, an extra header can trigger a CORS preflight.
      isHarmless: message.direction === "response" && !isSecret(facts) &&
        !facts.name.startsWith("Access-Control-"),
    };
  },
};

/** `Pragma: no-cache` still has an effect, because Chromium obeys it and shared caches need not. */
function describePragma({ headers, direction }: Message): Finding | undefined {
  if (direction === "request" || !/no-cache/i.test(headers.get(Pragma.name)!)) return undefined;
  const cache = headers.read(CacheControl);
  if (cache?.noStore || cache?.noCache === true || cache?.maxAge === 0) return undefined;
  if (cache?.maxAge) {
    return {
      header: Pragma,
      problem:
        "Pragma is deprecated, but Chromium still obeys no-cache, and ignores the max-age of Cache-Control.",
      fix: "Remove Pragma.",
      isHarmless: false,
    };
  }
  return {
    header: Pragma,
    problem: "Pragma is deprecated, so caches may ignore no-cache and reuse the response.",
    fix: "Use Cache-Control: no-cache instead.",
    isHarmless: cache?.private === true,
  };
}

const deprecated: HeaderRule = {
  code: "deprecated",
  level: "warning",
  isHarmless: true,
  summary: "The header is deprecated.",
  check({ info: { facts } }, message) {
    if (!facts.deprecated || facts.deprecated.isStillOfUse?.(message.headers, message.status)) {
      return undefined;
    }
    const { successor } = facts.deprecated;
    let fix = "Remove it.";
    if (successor) {
      fix = has(message, successor)
        ? `Remove it, since the message already has ${successor}.`
        : `Use ${successor} instead.`;
    }
    return (facts.name === Pragma.name ? describePragma(message) : undefined) ?? {
      header: facts,
      problem: `${facts.name} is deprecated, so recipients may ignore it.`,
      fix,
    };
  },
};

/** Headers that no current browser reads, each with its replacement if it has one. */
const ABANDONED: ReadonlyMap<string, string | undefined> = /* @__PURE__ */ new Map([
  ["set-cookie2", "Set-Cookie"],
  ["x-content-security-policy", "Content-Security-Policy"],
  ["x-content-security-policy-report-only", "Content-Security-Policy-Report-Only"],
  ["x-webkit-csp", "Content-Security-Policy"],
  ["x-webkit-csp-report-only", "Content-Security-Policy-Report-Only"],
  ["cookie2", undefined],
  ["large-allocation", undefined],
  ["p3p", undefined],
  ["pics-label", undefined],
  ["public-key-pins", undefined],
  ["public-key-pins-report-only", undefined],
  ["x-download-options", undefined],
  ["x-ua-compatible", undefined],
]);

const abandonedHeader: HeaderRule = {
  code: "abandoned-field",
  level: "warning",
  summary:
    "A header that no browser reads is sent without its replacement. Any other such header is advice.",
  check({ info: { facts, lowerName, definition } }, message) {
    if (definition || !ABANDONED.has(lowerName)) return undefined;
    const successor = ABANDONED.get(lowerName);
    const problem = `No current browser reads ${facts.name}, so it has no effect.`;
    if (successor && !has(message, successor)) {
      return { header: facts, problem, fix: `Use ${successor} instead.` };
    }
    return { header: facts, problem, fix: "Remove it.", level: "advice", isHarmless: true };
  },
};

/** Load balancers disable these headers by scrambling their names, and then add their own. */
const SCRAMBLED_BY_PROXIES = ["Connection", "Content-Length"];

const misspelledHeader: HeaderRule = {
  code: "misspelt-field",
  level: "warning",
  summary: "An unknown header name looks like a misspelling of a known one.",
  check({ info: { facts, intended }, value }, message) {
    if (!intended || hasWrongDirection(message.lookup.catalog.facts(intended)!, message)) {
      return undefined;
    }
    const problem = `${facts.name} is not a known header, so it has no effect.`;
    if (!has(message, intended)) {
      return { header: facts, problem, fix: `Write ${intended} instead.` };
    }
    if (SCRAMBLED_BY_PROXIES.includes(intended)) return undefined;
    return {
      header: facts,
      problem,
      fix: `Move its value into ${intended}, which the message also has, or remove it.`,
      isHarmless: value === message.headers.get(intended),
    };
  },
};

/** Directives and attributes that people mistake for headers, with the header that they belong in. */
const DIRECTIVES: readonly (readonly [names: RegExp, parent: string])[] = [
  [
    /^(?:max-age|s-maxage|no-cache|no-store|must-revalidate|stale-while-revalidate)$/i,
    "Cache-Control",
  ],
  [
    /^(?:(?:default|script|style|img|font|connect|frame|object)-src|frame-ancestors)$/i,
    "Content-Security-Policy",
  ],
  [/^(?:same-?site|http-?only)$/i, "Set-Cookie"],
  [/^includesubdomains$/i, "Strict-Transport-Security"],
  [/^charset$/i, "Content-Type"],
];

const directiveAsHeader: HeaderRule = {
  code: "directive-as-field",
  level: "warning",
  summary: "A directive or an attribute is sent as a separate header.",
  check({ info: { facts, definition } }) {
    if (definition) return undefined;
    const parent = DIRECTIVES.find(([names]) => names.test(facts.name))?.[1];
    if (!parent) return undefined;
    return {
      header: facts,
      problem: `${facts.name} is not a header, so it has no effect.`,
      fix: `Put it inside ${parent}.`,
    };
  },
};

const nameInValue: HeaderRule = {
  code: "name-in-value",
  level: "error",
  summary: "The value starts with the name of its own header.",
  check({ info: { name, lowerName, definition }, value }) {
    // In Host, the text before a colon is a host name.
    if (value[name.length] !== ":" || name === "Host" || !definition) return undefined;
    if (value.slice(0, name.length).toLowerCase() !== lowerName) return undefined;
    return {
      header: name,
      problem: `The value of ${name} repeats the header's name, so recipients misread it.`,
      fix: `Remove "${name}:" from the start of the value.`,
      replaces: ["invalid-syntax", "loose-syntax", "questionable", "unusable"],
    };
  },
};

/** What JavaScript and configuration templates produce in place of a missing or wrong variable. */
const PLACEHOLDER = /^(?:undefined|NaN|\$\{\w+\}|\{\{ ?\w+ ?\}\})$|\[object [A-Z]\w+\]/;

/** In these headers, `undefined` can also be one part of a URL or a file name. */
const UNDEFINED_PART = /(?:^|[/="])undefined(?:$|[/?#&:;.,"])/;
const BUILT_FROM_PARTS = ["Content-Disposition", "Content-Location", "Location"];

/** Browsers copy these values from earlier pages and responses, so the mistake is not made here. */
const COPIED_BY_BROWSERS = ["Cookie", "Referer"];

function describeUnfilled(header: string, subject: string): Finding {
  return {
    header,
    problem:
      `${subject} contains a placeholder, such as undefined or [object Object], instead of a real value.`,
    fix: "Check the variable that the value is built from.",
  };
}

function unfilledCookies(message: Message): Finding[] {
  return cookiesOf(message)
    .filter(({ cookie }) => PLACEHOLDER.test(cookie.value) && !isDeletion(cookie, message))
    .map(({ label }) => describeUnfilled(SetCookie.name, `The value of ${label}`));
}

const unfilledValue: HeaderRule = {
  code: "unfilled-value",
  level: "warning",
  summary: "A value contains `undefined`, `[object Object]` or a template placeholder.",
  check({ info: { name, definition }, value }, message) {
    if (name === SetCookie.name) return unfilledCookies(message);
    const isUnfilled = PLACEHOLDER.test(value) ||
      BUILT_FROM_PARTS.includes(name) && UNDEFINED_PART.test(value);
    if (!isUnfilled || COPIED_BY_BROWSERS.includes(name)) return undefined;
    // If the placeholder makes the value invalid, the header's own check reports it.
    if (definition?.check(value).length) return undefined;
    return describeUnfilled(name, name);
  },
};

/** The rules that are applied to each header in turn. */
export const USAGE_RULES: readonly HeaderRule[] = [
  wrongDirection,
  deprecated,
  abandonedHeader,
  misspelledHeader,
  directiveAsHeader,
  nameInValue,
  unfilledValue,
];
