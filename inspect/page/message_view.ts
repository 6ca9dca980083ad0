// One message: how it may be cached, and each field with its value and its findings.

import type { Problem } from "../../mod.ts";
import type { Message } from "../readers/message.ts";
import { type FieldReport, fieldsOf } from "../report.ts";
import { showValue } from "../show_value.ts";
import { counted } from "../summary.ts";
import { explainCaching } from "./caching.ts";
import { type Child, element, fragment } from "./dom.ts";

/** The address of each field's specification, by its name in lower case. The build fills it in. */
declare const SPEC_LINKS: Readonly<Record<string, string>>;

const VALUE_WIDTH = 68;

/** A field that is there, or one that only a problem names. */
interface Row {
  readonly name: string;
  readonly field?: FieldReport;
  readonly problems: Problem[];
}

export function messageView(message: Message, problems: readonly Problem[]): HTMLElement {
  const { start, bodyLine, isDamaged } = message;
  const title = start ?? (isDamaged ? "Not read" : "Fields");
  return element(
    "article",
    "",
    element("div", "heading", element("h2", "", title), badges(problems)),
    cachingView(message),
    element("dl", "", fragment(rowsOf(message, problems).map(rowView))),
    bodyLine !== undefined &&
      element("p", "note faint", `The body, from line ${bodyLine} on, was not read.`),
  );
}

/** The number of errors and of warnings, where there are any. */
export function badges(problems: readonly Problem[]): HTMLElement {
  const counts = (["error", "warning"] as const).map((severity) => {
    const count = problems.filter((problem) => problem.severity === severity).length;
    return count > 0 && element("span", `badge ${severity}`, counted(count, severity));
  });
  return element("span", "badges", ...counts);
}

function cachingView(message: Message): Child {
  const explanation = explainCaching(message);
  if (!explanation) return undefined;
  const tiles = explanation.verdicts.map(({ caches, verdict, details }) =>
    element(
      "div",
      "",
      element("h3", "", caches),
      element("p", "", element("strong", "", verdict)),
      details.length > 0 && element("p", "faint", details.join(" ")),
    )
  );
  const { assumption } = explanation;
  return element("div", "caching", ...tiles, assumption && element("p", "faint", assumption));
}

/** The fields with errors come first, then those with warnings. */
function rowsOf(message: Message, problems: readonly Problem[]): Row[] {
  const rows = new Map<string, Row>();
  for (const field of fieldsOf(message)) {
    rows.set(field.name.toLowerCase(), { name: field.name, field, problems: [] });
  }
  for (const problem of problems) {
    const key = problem.field.toLowerCase();
    if (!rows.has(key)) rows.set(key, { name: problem.field, problems: [] });
    rows.get(key)!.problems.push(problem);
  }
  return [...rows.values()].sort((first, second) => urgency(second) - urgency(first));
}

function urgency({ problems }: Row): number {
  if (problems.some(({ severity }) => severity === "error")) return 2;
  return problems.length ? 1 : 0;
}

function rowView({ name, field, problems }: Row): HTMLElement {
  return element(
    "div",
    "field",
    element("dt", "", name || "The message", " ", specLink(name)),
    element(
      "dd",
      "",
      fragment((field?.lines ?? []).map((line) => element("code", "wire", line))),
      field ? valueView(field) : name && element("p", "faint", "Not among the fields"),
      fragment(problems.map(findingView)),
    ),
  );
}

function specLink(name: string): Child {
  const key = name.toLowerCase();
  if (!Object.hasOwn(SPEC_LINKS, key)) return undefined;
  const link = element("a", "", "spec");
  link.href = SPEC_LINKS[key]!;
  // In this tab, the paste would be lost.
  link.target = "_blank";
  link.rel = "noreferrer";
  link.ariaLabel = `${name} spec`;
  return link;
}

function valueView({ isKnown, value }: FieldReport): HTMLElement {
  if (!isKnown) return element("p", "faint", "Not a known field");
  if (value === undefined) return element("p", "faint", "No usable value");
  const pieces = showValue(value, VALUE_WIDTH).map(({ kind, text }) =>
    kind === "plain" ? document.createTextNode(text) : element("span", kind, text)
  );
  return element("pre", "value", fragment(pieces));
}

function findingView({ severity, code, message }: Problem): HTMLElement {
  const label = element("strong", "", severity === "error" ? "Error" : "Warning");
  return element("p", `finding ${severity}`, label, ` ${message} `, element("code", "", code));
}
