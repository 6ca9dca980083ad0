import { checkOptions, type OptionRules } from "../../internal/options.ts";
import { throwHeaderError, throwInvalidValue } from "../../internal/errors.ts";
import { expectNoControls, formatToken, isToken } from "../text/quoting.ts";
import { encodeExtValue } from "./ext_value.ts";
import { allowsExtendedForm } from "./extended_parameters.ts";

/** Options of {@linkcode encodeParameter}. */
export interface EncodeParameterOptions {
  /** The language of the text. */
  readonly language?: string;
  /** The maximum length of each pair's text. Longer text is split into sections. */
  readonly maxLength?: number;
}

const OPTIONS: OptionRules<EncodeParameterOptions> = {
  names: ["language", "maxLength"],
  synonyms: { lang: "language", locale: "language" },
  ignoreUnrelated: true,
};

/**
 * Encodes one parameter as `[name, text]` pairs. Each text is a token, so it needs no quotes, and
 * no section ends inside a character.
 * @see https://www.rfc-editor.org/rfc/rfc2231#section-4.1
 *
 * @example
 * ```ts
 * import { encodeParameter } from "@fieldwork/headers/encoding";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(encodeParameter("title", "5€ off", { maxLength: 17 }), [
 *   ["title*0*", "UTF-8''5%E2%82%AC"],
 *   ["title*1*", "%20off"],
 * ]);
 * ```
 */
export function encodeParameter(
  name: string,
  text: string,
  options?: EncodeParameterOptions,
): [name: string, text: string][] {
  const { language, maxLength = Infinity } = checkOptions(options, OPTIONS);
  if (typeof maxLength !== "number") throwInvalidValue(maxLength, "maxLength must be a number");
  if (formatToken(name, "a parameter name").includes("*")) {
    throwHeaderError("A parameter name cannot contain a star. Pass the name without it.");
  }
  const isPlain = isToken(expectNoControls(text)) && !language;
  const encoded = isPlain ? text : encodeExtValue(text, language);
  const star = isPlain ? "" : "*";
  if ((star || encoded.length > maxLength) && !allowsExtendedForm(name)) {
    throwHeaderError(`${name} must be one token, because it has no extended form.`);
  }
  if (encoded.length <= maxLength) return [[name + star, encoded]];

  const pairs: [string, string][] = [];
  const unit = isPlain ? /./g : /^UTF-8'[^']*'|%..(?:%[89AB].)*|./g;
  for (const [piece] of encoded.matchAll(unit)) {
    if (!(piece.length <= maxLength)) {
      throwHeaderError(`maxLength must be at least ${piece.length} for this text.`);
    }
    const last = pairs.at(-1);
    if (last && last[1].length + piece.length <= maxLength) last[1] += piece;
    else pairs.push([`${name}*${pairs.length}${star}`, piece]);
  }
  return pairs;
}
