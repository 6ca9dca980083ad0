// The rules that look at a whole message. Each file in this folder has the rules of one topic.

import { once } from "../../../internal/data.ts";
import type { Message } from "../message.ts";
import type { Rule } from "../rule.ts";
import { CACHE_DIRECTIVE_RULES } from "./cache_directives.ts";
import { CACHING_RULES } from "./caching.ts";
import { COMPANION_RULES } from "./companions.ts";
import { CONTENT_RULES } from "./content.ts";
import { COOKIE_RULES } from "./cookies.ts";
import { COOKIE_SYNTAX_RULES } from "./cookie_syntax.ts";
import { CORS_RULES } from "./cors.ts";
import { CREDENTIAL_RULES } from "./credentials.ts";
import { CSP_DIRECTIVE_RULES } from "./csp_directives.ts";
import { CSP_SOURCE_RULES } from "./csp_sources.ts";
import { CSP_STRENGTH_RULES } from "./csp_strength.ts";
import { DATE_RULES } from "./dates.ts";
import { FRAMING_RULES } from "./framing.ts";
import { ISOLATION_RULES } from "./isolation.ts";
import { LINK_RULES } from "./links.ts";
import { NEGOTIATION_RULES } from "./negotiation.ts";
import { RANGE_RULES } from "./ranges.ts";
import { RESOURCE_TYPE_RULES } from "./resource_types.ts";
import { SECURITY_RULES } from "./security.ts";
import { SPELLING_RULES } from "./spelling.ts";
import { STATUS_RULES } from "./status.ts";

/** The rules of each topic, in the order in which their problems are listed. */
export const TOPICS: Readonly<Record<string, readonly Rule[]>> = {
  "Status and method": STATUS_RULES,
  "Framing": FRAMING_RULES,
  "Caching": /* @__PURE__ */ CACHE_DIRECTIVE_RULES.concat(CACHING_RULES),
  "CORS": CORS_RULES,
  "Cookies": COOKIE_RULES,
  "Cookie syntax": COOKIE_SYNTAX_RULES,
  "Security": SECURITY_RULES,
  "Credentials": CREDENTIAL_RULES,
  "Isolation": ISOLATION_RULES,
  "CSP sources": CSP_SOURCE_RULES,
  "CSP directives": CSP_DIRECTIVE_RULES,
  "CSP strength": CSP_STRENGTH_RULES,
  "Spelling": SPELLING_RULES,
  "Companions": COMPANION_RULES,
  "Dates": DATE_RULES,
  "Ranges": RANGE_RULES,
  "Negotiation": NEGOTIATION_RULES,
  "Content": CONTENT_RULES,
  "Resource types": RESOURCE_TYPE_RULES,
  "Links and redirects": LINK_RULES,
};

/** Returns the rules of all topics. */
export const messageRules: () => readonly Rule[] = /* @__PURE__ */ once(() =>
  Object.values(TOPICS).flat()
);

/** Records which positions in {@linkcode messageRules} always run, and which a header triggers. */
const triggerIndex = /* @__PURE__ */ once(() => {
  const byLowerName = new Map<string, number[]>();
  for (const [position, { triggers = [] }] of messageRules().entries()) {
    for (const name of triggers.map((trigger) => trigger.toLowerCase())) {
      byLowerName.set(name, [...byLowerName.get(name) ?? [], position]);
    }
  }
  return { always: messageRules().map(({ triggers }) => !triggers), byLowerName };
});

/** Returns the rules that can find something in a message. Most rules need a header that it lacks. */
export function rulesFor({ entries }: Message): Rule[] {
  const { always, byLowerName } = triggerIndex();
  const runs = [...always];
  for (const { info } of entries) {
    for (const position of byLowerName.get(info.lowerName) ?? []) runs[position] = true;
  }
  return messageRules().filter((_, position) => runs[position]);
}
