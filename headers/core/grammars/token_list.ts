import { checkOptions, type OptionRules } from "../../../internal/options.ts";
import type { Report } from "../../../internal/errors.ts";
import { reportInvalid } from "../../../internal/report.ts";
import { endAtAnyComma, splitMembers } from "../../../encoding/text/list.ts";
import { formatToken, isToken } from "../../../encoding/text/quoting.ts";
import { find, skip, trim, WHITESPACE } from "../../../encoding/text/scanner.ts";
import { matchesAt } from "../../../encoding/text/words.ts";
import { appendable, withAppend } from "../append.ts";
import { checkFacts, type FieldFacts } from "../facts.ts";
import { type Codec, createField } from "../field.ts";
import { listCodec, type ListField } from "./list.ts";

/** Options of {@linkcode tokenListField}. */
export interface TokenListOptions {
  /** The tokens are case-insensitive, and are returned in lower case. */
  readonly lowerCase?: boolean;
  /** `append` skips a token that is already present, compared in any case or in the exact case. */
  readonly unique?: "anyCase" | "exactCase";
  /** An empty header is meaningful, and parses as `[]`. */
  readonly allowEmpty?: boolean;
}

const OPTIONS: OptionRules<TokenListOptions> = {
  names: ["lowerCase", "unique", "allowEmpty"],
  synonyms: { dedupe: "unique", distinct: "unique" },
  ignoreUnrelated: true,
};

/** Parses one token. */
export function readToken(text: string, report?: Report): string | undefined {
  return isToken(text)
    ? text
    : reportInvalid(report, "a token, which is one word without quotes or separators");
}

/** Creates the codec of one token. */
export function tokenCodec(lowerCase?: boolean): Codec<string> {
  return {
    parse: lowerCase ? (text, report) => readToken(text, report)?.toLowerCase() : readToken,
    // A valid token is handled as header text, so only repaired or invalid input reaches this.
    format: (token) => formatToken(token, "a member"),
  };
}

/** Returns a function that joins two lists without duplicates. The first spelling is kept. */
export function union(ignoreCase: boolean): (old: string, added: string) => string {
  const keyOf = (member: string): string => ignoreCase ? member.toLowerCase() : member;
  return (old, added) => {
    // Fast path for appending a single member, which needs no `Set`.
    if (!added.includes(",")) {
      const member = trim(added);
      if (!member || hasMember(old, member, ignoreCase)) return old;
      return old ? `${old}, ${member}` : member;
    }
    const seen = new Set(splitMembers(old, endAtAnyComma).map(keyOf));
    for (const member of splitMembers(added, endAtAnyComma)) {
      if (member && !seen.has(keyOf(member))) old += old ? `, ${member}` : member;
      seen.add(keyOf(member));
    }
    return old;
  };
}

/** Whether a list that has no quoted strings contains a member. */
export function hasMember(list: string, member: string, ignoreCase: boolean): boolean {
  for (let at = 0, end; at < list.length; at = end + 1) {
    end = find(list, at, ",");
    if (end - at < member.length) continue;
    const start = skip(list, at, WHITESPACE);
    const isSame = ignoreCase
      ? matchesAt(list, start, member, member.length)
      : list.startsWith(member, start);
    if (isSame && skip(list, start + member.length, WHITESPACE) === end) return true;
  }
  return false;
}

/**
 * Defines a header whose value is a list of tokens.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-5.6.1
 *
 * @example
 * ```ts
 * import { tokenListField } from "@fieldwork/headers/headers";
 * import { assertEquals } from "@std/assert";
 *
 * const Features = tokenListField("X-Features", { lowerCase: true });
 * assertEquals(Features.parse("Dark, beta"), ["dark", "beta"]);
 * ```
 */
export function tokenListField<const Name extends string, Token extends string = string>(
  name: Name | FieldFacts<Name>,
  options?: TokenListOptions,
): ListField<Name, Token> {
  const { lowerCase, unique, allowEmpty } = checkOptions(options, OPTIONS);
  const token = tokenCodec(lowerCase) as Codec<Token>;
  const field = createField(checkFacts(name), {
    ...listCodec(token, { allowEmpty, memberEnd: endAtAnyComma }),
    isCanonical: isToken,
  });
  return unique ? withAppend(field, union(unique === "anyCase")) : appendable(field, endAtAnyComma);
}
