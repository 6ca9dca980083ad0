import { listChoices } from "../../../internal/excerpt.ts";
import { expectArray, expectText } from "../../../internal/expect.ts";
import { checkOptions, type OptionRules } from "../../../internal/options.ts";
import type { Report } from "../../../internal/errors.ts";
import { parseOrThrow, reportInvalid, reportRepaired } from "../../../internal/report.ts";
import { isToken } from "../../../encoding/text/quoting.ts";
import { findWord } from "../../../encoding/text/words.ts";
import { checkFacts, type FieldFacts } from "../facts.ts";
import { createField, type Field } from "../field.ts";
import { parseSingle } from "./single.ts";

/** Any string. An editor suggests the `Known` keywords. */
export type Open<Known extends string> = Known | (string & Record<never, never>);

/** Options of {@linkcode keywordField}. */
export interface KeywordOptions<IsOpen extends boolean = boolean> {
  /** Also accept any other token, which is returned in lower case. */
  readonly open?: IsOpen;
  /** The keywords are case-sensitive, so another case is reported as a problem and repaired. */
  readonly exactCase?: boolean;
  /** If repeated lines differ, use the first. By default the header then has no value. */
  readonly firstWins?: boolean;
}

const OPTIONS: OptionRules<KeywordOptions> = {
  names: ["open", "exactCase", "firstWins"],
  synonyms: { caseSensitive: "exactCase" },
  ignoreUnrelated: true,
};

/**
 * Defines a header whose value is one of a set of case-insensitive keywords.
 *
 * @example
 * ```ts
 * import { keywordField } from "@fieldwork/headers/headers";
 * import { assertEquals } from "@std/assert";
 *
 * const Tier = keywordField("X-Tier", ["free", "paid"]);
 * assertEquals([Tier.parse("Paid"), Tier.parse("gold")], ["paid", undefined]);
 * ```
 */
export function keywordField<
  const Name extends string,
  const Keyword extends string,
  IsOpen extends boolean = false,
>(
  name: Name | FieldFacts<Name>,
  keywords: readonly Keyword[],
  options?: KeywordOptions<IsOpen>,
): Field<Name, IsOpen extends true ? Open<Keyword> : Keyword> {
  const { open, exactCase, firstWins } = checkOptions<KeywordOptions>(options, OPTIONS);
  for (const keyword of expectArray(keywords, "the keywords")) expectText(keyword, "a keyword");
  const expected = (): string => open ? "a token" : listChoices(keywords);
  function parse(text: string, report?: Report): string | undefined {
    if (!isToken(text)) return reportInvalid(report, expected());
    const keyword = findWord(keywords, text);
    if (exactCase && keyword && keyword !== text) reportRepaired(report, keyword);
    return keyword ?? (open ? text.toLowerCase() : reportInvalid(report, expected()));
  }
  return createField(checkFacts(name), {
    parse: (text, report) => parseSingle(text, parse, report, firstWins),
    format: (keyword) => parseOrThrow(parse, expectText(keyword)),
  }) as Field<Name, IsOpen extends true ? Open<Keyword> : Keyword>;
}
