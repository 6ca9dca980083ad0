import { EMPTY, freeze, once } from "../../../encoding/base/data.ts";
import { expectObject, expectText } from "../../../encoding/base/expect.ts";
import { refuse, refuseValue, type Report } from "../../../encoding/base/problem.ts";
import { about, ignore, repair, repeated } from "../../../encoding/base/report.ts";
import {
  type ParameterVisitor,
  scanParameters,
} from "../../../encoding/parameters/parameter_scanner.ts";
import { BARE, BY_COMMA, SPACED } from "../../../encoding/parameters/parameter_syntax.ts";
import {
  addParameter,
  type BareParams,
  type BareParamsInit,
  formatParameters,
  formatRawParameter,
} from "../../../encoding/parameters/parameters.ts";
import { separateWords } from "../../../encoding/text/camel_case.ts";
import { refuseUnknownKey, respell } from "../../../encoding/text/keys.ts";
import { atComma } from "../../../encoding/text/list.ts";
import {
  formatInteger,
  formatSeconds,
  parseInteger,
  parseSeconds,
} from "../../../encoding/text/numbers.ts";
import type { Codec } from "../field.ts";
import { reportEmptyMembers } from "./list.ts";

/** The grammar of one directive's argument. */
export interface Argument<Value = unknown> {
  /** The directive's lower-cased name, if not the usual one: `max-age` for `maxAge`. */
  readonly name?: string;
  /** Reads the argument, which is `true` if the directive stands alone. */
  read(argument: string | true, name: string, report?: Report, quoted?: boolean): Value | undefined;
  /** Writes the whole directive; `key` names it in an error. */
  write(value: Value, name: string, key: string): string;
  /** Combines the values of a repeated directive. Without this the first wins. */
  merge?(first: Value, second: Value): Value;
}

/** A directive that takes no argument. */
export const FLAG: Argument<true> = {
  read: (argument, name, report) => argument === true || ignore(report, `no value for ${name}`),
  write: (value, name, key) =>
    value === true ? name : refuseValue(value, `${key} must be a boolean`),
};

/** Seconds that a sender must not quote. */
export const BARE_SECONDS: Argument<number> = {
  read(argument, name, report, quoted) {
    if (quoted) repair(report, `no quotes around the value of ${name}`);
    const sink = report && about(report, argument === true ? name : `${name}=${argument}`);
    return parseSeconds(`${argument}`, sink);
  },
  write: (value, name, key) => `${name}=${formatSeconds(value, key)}`,
};

/** Seconds, in quotes or not. */
export const SECONDS: Argument<number> = {
  read: (argument, name, report) => BARE_SECONDS.read(argument, name, report),
  write: (value, name, key) => BARE_SECONDS.write(value, name, key),
};

/** A whole number that counts something, in quotes or not. */
export const COUNT: Argument<number> = {
  read: (argument, name, report) =>
    parseInteger(`${argument}`, about(report, `${name}=${argument}`)),
  write: (value, name, key) => `${name}=${formatInteger(value, key)}`,
};

/** Any text. */
export const TEXT: Argument<string> = {
  read: (argument, name, report) =>
    argument === true ? ignore(report, `a value for ${name}`) : argument,
  write: (value, name, key) => formatRawParameter(name, expectText(value, key)),
};

/** A value that may hold directives that have no property of their own. */
export interface Extensible {
  /** The other directives, by lower-cased name; left out if there are none. */
  readonly extensions?: BareParams;
}

/** Input for directives: each may be `undefined` or `false`, which leaves it out. */
export type DirectivesInit<Value> =
  & {
    readonly [Key in keyof Omit<Value, "extensions">]:
      | Value[Key]
      | (true extends Value[Key] ? false : never)
      | (undefined extends Value[Key] ? undefined : never);
  }
  & { readonly extensions?: BareParamsInit | undefined };

/** The argument of the directive behind each property of a value. */
export type DirectiveTable<Value> = {
  readonly [Key in Exclude<keyof Value, "extensions">]-?: Argument<NonNullable<Value[Key]>>;
};

/** How a field writes its directives. */
export interface DirectiveOptions {
  /** What is written between directives; `"; "` by default. */
  readonly separator?: "; " | ";" | ", ";
  /** The value has `extensions` even when there are none. */
  readonly alwaysExtensions?: boolean;
  /** The spec lets a sender put space around `=`. */
  readonly spaced?: boolean;
}

interface Directive {
  readonly name: string;
  readonly key: string;
  readonly kind: Argument;
}

/** The codec of `name[=argument]` directives, of which those in the table become properties. */
export function directivesCodec<Value extends Extensible>(
  table: DirectiveTable<Value>,
  { separator = "; ", alwaysExtensions, spaced }: DirectiveOptions = {},
): Codec<Value, DirectivesInit<Value>> {
  const syntax = BARE | (separator === ", " ? BY_COMMA : 0) | (spaced ? SPACED : 0);
  const directives = once((): readonly Directive[] =>
    Object.entries<Argument>(table).map(([key, kind]) => ({
      name: kind.name ?? separateWords(key, "-"),
      key,
      kind,
    }))
  );
  const keys = once(() => [...Object.keys(table), "extensions"]);
  // A `Map` would have to hash each name, which takes longer than comparing a few lengths.
  const named = (name: string): Directive | undefined =>
    directives().find((one) => one.name.length === name.length && one.name === name);

  return {
    parse(text, report) {
      const value: Record<string, unknown> = {};
      let extensions: Record<string, string | true> | undefined;
      let isUsable = false;
      const visit: ParameterVisitor = (name, argument, quoted) => {
        const directive = named(name);
        if (directive) {
          const { key, kind } = directive;
          const read = kind.read(argument, name, report, quoted);
          if (read === undefined) return;
          const first = value[key];
          if (first !== undefined) repeated(report, name, first === read || !!kind.merge);
          value[key] = first === undefined ? read : kind.merge?.(first, read) ?? first;
        } else extensions = addParameter(extensions, name, argument, report);
        isUsable = true;
      };
      scanParameters(text, 0, syntax, visit, report);
      if (isUsable && syntax & BY_COMMA) reportEmptyMembers(text, atComma, report);

      if (extensions || alwaysExtensions) {
        value.extensions = extensions ? freeze(extensions) : EMPTY;
      }
      return isUsable ? freeze(value) as Value : undefined;
    },

    format(given) {
      const init = respell(given, keys());
      const values: Readonly<Record<string, unknown>> = expectObject(init);
      let text = "";
      for (const key in values) {
        const value = values[key] ?? false;
        if (value === false || key === "extensions") continue;
        const { name, kind } = directives().find((one) => one.key === key) ??
          refuseUnknownKey(key, keys(), named(key)?.key);
        text += (text && separator) + kind.write(value, name, key);
      }
      if (init.extensions === undefined) return text;
      for (const name in init.extensions) {
        if (named(name.toLowerCase())) refuse(`${name} has a property of its own; give it there`);
      }
      const rest = formatParameters(init.extensions, true, formatRawParameter, separator);
      return text ? text + rest : rest.slice(separator.length);
    },
  };
}
