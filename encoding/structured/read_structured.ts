import type { Report } from "../../internal/errors.ts";
import { warn } from "../../internal/report.ts";
import { reportSyntaxError } from "./syntax_error.ts";
import type { StructuredDictionary, StructuredItem, StructuredList } from "./types.ts";
import { Parser } from "./parse.ts";

/** The three forms of a structured field. */
export interface StructuredForms {
  item: StructuredItem;
  list: StructuredList;
  dictionary: StructuredDictionary;
}

/** Parses a structured field, and reports its syntax error or its duplicate keys. */
export function readStructured<Form extends keyof StructuredForms>(
  form: Form,
  text: string,
  report?: Report,
): StructuredForms[Form] | undefined {
  const parser = new Parser(text);
  const value = parser.finish(parser[form]() as StructuredForms[Form]);
  if (!report) return value;
  if (value === undefined) reportSyntaxError(form, text, parser.errorAt!, report);
  for (const key of value ? new Set(parser.repeatedKeys) : []) {
    warn(report, "is repeated, and only the last one counts. Keep only one.", key);
  }
  return value;
}
