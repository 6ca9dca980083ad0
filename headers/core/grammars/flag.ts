import { expectText } from "../../../internal/expect.ts";
import { checkOptions, type OptionRules } from "../../../internal/options.ts";
import { type Report, throwInvalidValue } from "../../../internal/errors.ts";
import { reportInvalid } from "../../../internal/report.ts";
import { checkFacts, type FieldFacts } from "../facts.ts";
import { type Codec, createField, type Field } from "../field.ts";
import { parseSingle } from "./single.ts";

/** Options of {@linkcode flagField}. */
export interface FlagOptions {
  /** The text for `true`. */
  readonly on: string;
  /** The text for `false`. Without it, setting `false` deletes the header. */
  readonly off?: string;
  /** Accept only the exact text, and not another letter case or a repeated line. */
  readonly exact?: boolean;
}

const OPTIONS: OptionRules<FlagOptions> = { names: ["on", "off", "exact"], ignoreUnrelated: true };

/**
 * Defines a boolean header, with one keyword for on and optionally one for off.
 *
 * @example
 * ```ts
 * import { flagField } from "@fieldwork/headers/headers";
 * import { assertEquals } from "@std/assert";
 *
 * const Debug = flagField("X-Debug", { on: "yes", off: "no" });
 * assertEquals([Debug.parse("Yes"), Debug.format(false)], [true, "no"]);
 * ```
 */
export function flagField<const Name extends string>(
  name: Name | FieldFacts<Name>,
  options: FlagOptions,
): Field<Name, boolean> {
  expectText(checkOptions(options, OPTIONS).on, "on");
  return createField(checkFacts(name), flagCodec(options));
}

/** Creates the codec of a boolean header. */
export function flagCodec({ on, off, exact }: FlagOptions): Codec<boolean> {
  function parse(text: string, report?: Report): boolean | undefined {
    const is = (word?: string): boolean =>
      exact ? text === word : text.toLowerCase() === word?.toLowerCase();
    return is(on) ||
      (is(off) ? false : reportInvalid(report, off ? `${on} or ${off}` : `${on}, or no header`));
  }
  return {
    parse: exact ? parse : (text, report) => parseSingle(text, parse, report),
    format(value) {
      if (typeof value !== "boolean") throwInvalidValue(value, "Expected a boolean");
      return value ? on : off ?? "";
    },
  };
}
