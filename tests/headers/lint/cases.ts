// Messages to lint, and the table test of a rule.
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import type { Level } from "../../../headers/lint/rule.ts";
import { lint, type LintOptions, type Problem, type RecordSource } from "../../../mod.ts";
import { show } from "../../support/tables.ts";

/** The arguments of one call of `lint`. */
export interface Case {
  readonly message: RecordSource;
  readonly options: LintOptions;
}

/** The fields of some lines. Unlike `Headers`, a record holds any text on any runtime. */
function fields(block: string): Record<string, string[]> {
  const record: Record<string, string[]> = {};
  for (const line of block.split("\n").filter(Boolean)) {
    const colon = line.indexOf(":");
    (record[line.slice(0, colon)] ??= []).push(line.slice(colon + 1).trim());
  }
  return record;
}

/** Fields without a direction or a status. */
export function bare(block: string, options: LintOptions = {}): Case {
  return { message: { headers: fields(block) }, options };
}

/** A request. */
export function request(method: string, block: string, options: LintOptions = {}): Case {
  return { message: { method, headers: fields(block) }, options };
}

/** A response. */
export function response(status: number, block: string, options: LintOptions = {}): Case {
  return { message: { status, headers: fields(block) }, options };
}

/** A request, and the response to it. */
export function exchange(
  method: string,
  asked: string,
  status: number,
  block: string,
  options: LintOptions = {},
): Case {
  return response(status, block, { ...options, request: request(method, asked).message });
}

/** The option that asks for advice. A case that has it must give nothing without it. */
export const ADVICE = { advice: true };

/** The cases of one rule. */
export interface RuleCases {
  /** Each with a part of the message that it must give. */
  readonly fires: readonly (readonly [Case, said: string])[];
  readonly passes: readonly Case[];
}

/** Tests some rules, each of which must have cases of both sorts. */
export function describeRules(
  rules: readonly { readonly code: string; readonly level: Level }[],
  table: Readonly<Record<string, RuleCases>>,
): void {
  describe(`the table of ${rules[0]!.code} and its neighbours`, () => {
    it("has cases that fire and cases that pass for every rule", () => {
      const covered = Object.entries(table).filter(([, { fires, passes }]) =>
        fires.length && passes.length
      );
      assertEquals(covered.map(([code]) => code), rules.map(({ code }) => code));
    });
  });
  for (const { code, level } of rules) {
    const findings = ({ message, options }: Case, advice: boolean): Problem[] =>
      lint(message, { ...options, advice }).filter((problem) => problem.code === code);
    const wantsAdvice = (one: Case): boolean => level === "advice" || one.options.advice === true;

    describe(code, () => {
      for (const [one, said] of table[code]?.fires ?? []) {
        it(`is found in ${show(one)}`, () => {
          const found = findings(one, wantsAdvice(one));
          assert(found.length > 0, `only ${show(lint(one.message, one.options))}`);
          assertStringIncludes(
            found.map(({ field, message }) => `${field}: ${message}`).join("\n"),
            said,
          );
          if (wantsAdvice(one)) assertEquals(findings(one, false), [], "without advice");
        });
      }
      for (const one of table[code]?.passes ?? []) {
        it(`is not found in ${show(one)}`, () => assertEquals(findings(one, wantsAdvice(one)), []));
      }
    });
  }
}
