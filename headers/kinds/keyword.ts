import { ignore, refuse } from "../../encoding/problem.ts";
import { isToken } from "../../encoding/quoting.ts";
import { type Codec, createField, type Field } from "../field.ts";
import { parseSingle } from "./single.ts";

/** The `Known` keywords, which an editor offers, or any other string. */
export type Open<Known extends string> = Known | (string & Record<never, never>);

/** Options of {@linkcode keywordField}. */
export interface KeywordOptions<IsOpen extends boolean = boolean> {
  /** Any other token is read too, in lower case. */
  readonly open?: IsOpen;
  /** Of repeated lines that differ the first counts; otherwise they give no value. */
  readonly firstWins?: boolean;
}

/** The codec of one keyword, which is matched in any case and given as listed. */
export function keywordCodec<Keyword extends string>(
  keywords: readonly Keyword[],
  open?: boolean,
): Codec<Keyword> {
  const expected = (): string => open ? "a token" : keywords.join(" or ");
  const parse: Codec<Keyword>["parse"] = (text, report) => {
    const lower = isToken(text) ? text.toLowerCase() : "";
    return keywords.find((keyword) => keyword.toLowerCase() === lower) ??
      (open && lower ? lower as Keyword : ignore(report, expected()));
  };
  return {
    parse,
    format: (keyword) =>
      typeof keyword === "string" && parse(keyword) || refuse(`expected ${expected()}`),
  };
}

/**
 * Defines a field that is one of some keywords, in any letter case.
 *
 * @example
 * ```ts
 * import { keywordField } from "@fieldwork/headers";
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
  name: Name,
  keywords: readonly Keyword[],
  { open, firstWins }: KeywordOptions<IsOpen> = {},
): Field<Name, IsOpen extends true ? Open<Keyword> : Keyword> {
  const { parse, format } = keywordCodec<string>(keywords, open);
  return createField(name, {
    parse: (text, report) => parseSingle(text, parse, report, firstWins),
    format,
  }) as Field<Name, IsOpen extends true ? Open<Keyword> : Keyword>;
}
