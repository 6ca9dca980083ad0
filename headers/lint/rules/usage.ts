// Fields that are in the wrong place, out of use, or not the field that was meant.

import type { FieldFacts } from "../../core/facts.ts";
import { meantField } from "../field_names.ts";
import type { Message } from "../message.ts";
import { has } from "../questions.ts";
import type { Rule } from "../rule.ts";

/** One field of a message. Of an unknown field, the facts hold only the name. */
export interface FieldInMessage {
  readonly facts: FieldFacts;
  readonly message: Message;
}

function goesTheWrongWay({ direction = "both" }: FieldFacts, message: Message): boolean {
  return direction !== "both" && direction !== (message.direction ?? direction);
}

const wrongDirection: Rule<FieldInMessage> = {
  code: "wrong-direction",
  level: "warning",
  summary: "a request field in a response, or the reverse",
  *check({ facts, message }) {
    if (!goesTheWrongWay(facts, message)) return;
    yield {
      field: facts,
      fault: `means nothing in a ${message.direction}`,
      cure: `remove it, or send it in the ${facts.direction}`,
    };
  },
};

const deprecated: Rule<FieldInMessage> = {
  code: "deprecated",
  level: "warning",
  summary: "the field is out of use",
  *check({ facts, message }) {
    if (!facts.deprecated || facts.deprecated.isStillOfUse?.(message.headers, message.status)) {
      return;
    }
    const { successor } = facts.deprecated;
    const cure = successor ? `use ${successor}` : "remove it";
    yield { field: facts, fault: "is deprecated", cure: `${cure}, since recipients may ignore it` };
  },
};

/** Fields that no current browser reads, each with the one that does its job, if any does. */
const ABANDONED: readonly (readonly [name: string, successor?: string])[] = [
  ["set-cookie2", "Set-Cookie"],
  ["x-content-security-policy", "Content-Security-Policy"],
  ["x-content-security-policy-report-only", "Content-Security-Policy-Report-Only"],
  ["x-webkit-csp", "Content-Security-Policy"],
  ["x-webkit-csp-report-only", "Content-Security-Policy-Report-Only"],
  ["cookie2"],
  ["large-allocation"],
  ["p3p"],
  ["pics-label"],
  ["public-key-pins"],
  ["public-key-pins-report-only"],
  ["x-download-options"],
  ["x-ua-compatible"],
];

function findAbandoned(name: string): (typeof ABANDONED)[number] | undefined {
  const wanted = name.toLowerCase();
  return ABANDONED.find(([abandoned]) => abandoned === wanted);
}

const abandonedField: Rule<FieldInMessage> = {
  code: "abandoned-field",
  level: "warning",
  summary: "a field that no browser reads stands alone; as advice, any such field",
  *check({ facts, message }) {
    const found = findAbandoned(facts.name);
    if (!found || message.catalog.byName(facts.name)) return;
    const [, successor] = found;
    const fault = "is read by no current browser, so it has no effect";
    if (successor && !has(message, successor)) {
      yield { field: facts, fault, cure: `use ${successor}` };
    } else yield { field: facts, fault, cure: "remove it", level: "advice" };
  },
};

const misspeltField: Rule<FieldInMessage> = {
  code: "misspelt-field",
  level: "warning",
  summary: "an unknown name that is a slip away from a field that is absent",
  *check({ facts, message }) {
    const meant = meantField(facts.name, message.catalog);
    if (!meant || has(message, meant) || goesTheWrongWay(message.catalog.facts(meant)!, message)) {
      return;
    }
    yield { field: facts, fault: "is no known field, so it has no effect", cure: `write ${meant}` };
  },
};

/** The directives and attributes that are mistaken for fields, by the field that takes them. */
const HOMES: readonly (readonly [names: RegExp, home: string])[] = [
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

const directiveAsField: Rule<FieldInMessage> = {
  code: "directive-as-field",
  level: "warning",
  summary: "a directive or an attribute is sent as a field of its own",
  *check({ facts, message }) {
    const home = HOMES.find(([names]) => names.test(facts.name))?.[1];
    if (!home || message.catalog.byName(facts.name)) return;
    yield {
      field: facts,
      fault: "is no field, so it has no effect",
      cure: `put it inside ${home}`,
    };
  },
};

/** The rules that are applied to each field in turn. */
export const USAGE_RULES: readonly Rule<FieldInMessage>[] = [
  wrongDirection,
  deprecated,
  abandonedField,
  misspeltField,
  directiveAsField,
];
