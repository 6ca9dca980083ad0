import { compact, freeze, toArray } from "../../../encoding/base/data.ts";
import { refuse, type Report } from "../../../encoding/base/problem.ts";
import { ignore, refuseErrors } from "../../../encoding/base/report.ts";
import {
  atAnyComma,
  isOneMember,
  type MemberEnd,
  splitMembers,
} from "../../../encoding/text/list.ts";
import { isToken } from "../../../encoding/text/quoting.ts";
import { find, isPrintable, trim } from "../../../encoding/text/scanner.ts";
import { withAppend } from "../../core/append.ts";
import { createField } from "../../core/field.ts";
import type { Open } from "../../core/kinds/keyword.ts";
import type { ListField, ListInit } from "../../core/kinds/list.ts";

/** One rule for search engines. */
export interface RobotsRule {
  /** The crawler that it is for, lower-cased; all if it is left out. */
  readonly agent?: string;
  /** The rule, lower-cased. */
  readonly directive: Open<
    | "all"
    | "noindex"
    | "nofollow"
    | "none"
    | "noarchive"
    | "nosnippet"
    | "indexifembedded"
    | "notranslate"
    | "noimageindex"
    | "max-snippet"
    | "max-image-preview"
    | "max-video-preview"
    | "unavailable_after"
  >;
  /** What follows the colon of a `max-…` rule or of `unavailable_after`. */
  readonly value?: string;
}

/** Only this tells `max-snippet: 20` from `googlebot: noindex`. */
function takesValue(name: string): boolean {
  return /^(?:max-|unavailable_after$)/i.test(name);
}

/** A rule ends at a comma, but for the one after the weekday of a date. */
const atNextRule: MemberEnd = (text, at) => {
  const end = atAnyComma(text, at);
  const isWeekday = /_after[\t ]*:[\t ]*[a-z]+$/i.test(text.slice(at, end));
  return isWeekday && /^, *\d\d?[ -]/.test(text.slice(end, end + 6))
    ? atAnyComma(text, end + 1)
    : end;
};

function parseRules(text: string, report?: Report): readonly RobotsRule[] | undefined {
  const rules: RobotsRule[] = [];
  let agent: string | undefined;
  for (const member of splitMembers(text, atNextRule).filter(Boolean)) {
    let [name, value] = cutAtColon(member);
    if (value !== undefined && !takesValue(name) && isToken(name)) {
      agent = name;
      [name, value] = cutAtColon(value);
    }
    if (
      isToken(name) &&
      (value === undefined ? !takesValue(name) : value && takesValue(name) && isPrintable(value))
    ) {
      rules.push(compact({ agent, directive: name, value }));
    } else ignore(report, "a rule such as noindex");
  }
  return rules.length ? freeze(rules) : undefined;
}

function cutAtColon(text: string): [name: string, rest?: string] {
  const colon = find(text, 0, ":");
  return [
    trim(text, 0, colon).toLowerCase(),
    colon < text.length ? trim(text, colon + 1) : undefined,
  ];
}

function formatRule(init: RobotsRule | string): string {
  const text = typeof init === "string"
    ? init
    : [init.agent, init.directive, init.value].filter((part) => part !== undefined).join(": ");
  const [rule, extra] = parseRules(text, refuseErrors) ?? [];
  const isSame = typeof init === "string" ||
    rule?.directive === init.directive.toLowerCase() && rule.agent === init.agent?.toLowerCase() &&
      rule.value === init.value;
  return rule && !extra && isSame && isOneMember(text, atNextRule)
    ? text
    : refuse("expected one rule");
}

const hasAgent = (text: string): boolean => !!parseRules(text)?.[0]?.agent;

/** An agent's name holds for all that follows it, so the rules for all agents have to come first. */
function joinRules(texts: readonly string[]): string {
  return [...texts.filter((text) => !hasAgent(text)), ...texts.filter(hasAgent)].join(", ");
}

/**
 * Rules for search engines. An agent's name holds up to the next one, also across joined lines, so
 * rules without an agent are written first.
 * @see https://developers.google.com/search/docs/crawling-indexing/robots-meta-tag#xrobotstag
 *
 * @example
 * ```ts
 * import { XRobotsTag } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(XRobotsTag.parse("noarchive, googlebot: max-snippet: 20"), [{ directive: "noarchive" }, { agent: "googlebot", directive: "max-snippet", value: "20" }]);
 * ```
 */
export const XRobotsTag: ListField<"X-Robots-Tag", RobotsRule> = /* @__PURE__ */ withAppend(
  /* @__PURE__ */ createField<"X-Robots-Tag", readonly RobotsRule[], ListInit<RobotsRule>>({
    name: "X-Robots-Tag",
    direction: "response",
  }, {
    parse: parseRules,
    format: (init) => joinRules(toArray<RobotsRule | string>(init).map(formatRule)),
  }),
  (old, added) => {
    const rules = parseRules(added)!.map(formatRule);
    // The old text may name an agent, so new rules for all agents have to come before it.
    const ahead = parseRules(old)?.at(-1)?.agent ? rules.filter((rule) => !hasAgent(rule)) : [];
    return [...ahead, old, ...rules.slice(ahead.length)].filter(Boolean).join(", ");
  },
);
