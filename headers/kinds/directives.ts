import { EMPTY, freeze } from "../../encoding/data.ts";
import { formatInteger, parseSeconds } from "../../encoding/numbers.ts";
import {
  BARE,
  BY_COMMA,
  type ParameterVisitor,
  scanParameters,
} from "../../encoding/parameter_scanner.ts";
import {
  addParameter,
  type BareParams,
  type BareParamsInit,
  formatParameters,
  formatRawParameter,
} from "../../encoding/parameters.ts";
import {
  expectObject,
  ignore,
  refuse,
  repair,
  repeated,
  type Report,
} from "../../encoding/problem.ts";
import type { Codec } from "../field.ts";

/** The grammar of one directive's argument. */
export interface Argument<Value = unknown> {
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
  write: (value, name, key) => value === true ? name : refuse(`${key} must be a boolean`),
};

/** A whole number, such as delta-seconds. */
export const NUMBER: Argument<number> = {
  read: (argument, name, report) =>
    parseSeconds(
      `${argument}`,
      report && ((severity, code, message) => report(severity, code, `${message} for ${name}`)),
    ),
  write: (value, name, key) => `${name}=${formatInteger(value, key)}`,
};

/** A whole number that a sender must not quote. */
export const BARE_NUMBER: Argument<number> = {
  read(argument, name, report, quoted) {
    if (quoted) repair(report, `no quotes around the value of ${name}`);
    return NUMBER.read(argument, name, report);
  },
  write: (value, name, key) => NUMBER.write(value, name, key),
};

/** Any text. */
export const TEXT: Argument<string> = {
  read: (argument, name, report) =>
    argument === true ? ignore(report, `a value for ${name}`) : argument,
  write: (value, name) => formatRawParameter(name, value),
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

/** For each property of a value, the directive's wire name and its argument. */
export type DirectiveTable<Value> = {
  readonly [Key in Exclude<keyof Value, "extensions">]-?: readonly [
    name: string,
    Argument<NonNullable<Value[Key]>>,
  ];
};

/** The table of directives whose wire names are their keys with hyphens: `maxAge` is `max-age`. */
export function hyphenated<Value>(
  table: { readonly [Key in keyof DirectiveTable<Value>]: DirectiveTable<Value>[Key][1] },
): DirectiveTable<Value> {
  return Object.fromEntries(
    Object.entries(table).map((
      [key, kind],
    ) => [key, [key.replace(/[A-Z]/g, "-$&").toLowerCase(), kind]]),
  ) as unknown as DirectiveTable<Value>;
}

/** How a field writes its directives. */
export interface DirectiveOptions<Value> {
  /** What is written between directives; `"; "` by default. */
  readonly separator?: "; " | ";" | ", ";
  /** The value has `extensions` even when there are none. */
  readonly alwaysExtensions?: boolean;
  /** The property without which the field means nothing. */
  readonly required?: keyof Value & string;
}

interface Directive {
  /** The lower-cased wire name. */
  readonly name: string;
  readonly key: string;
  readonly kind: Argument;
}

/** The codec of `name[=argument]` directives, of which those in the table become properties. */
export function directivesCodec<Value extends Extensible>(
  table: DirectiveTable<Value>,
  { separator = "; ", alwaysExtensions, required }: DirectiveOptions<Value> = {},
): Codec<Value, DirectivesInit<Value>> {
  const byKey = table as Readonly<Record<string, readonly [string, Argument]>>;
  const syntax = separator === ", " ? BARE | BY_COMMA : BARE;
  let known: Directive[] | undefined;
  // A `Map` would have to hash each name, which takes longer than comparing a few lengths.
  function named(name: string): Directive | undefined {
    known ??= Object.entries(byKey).map(([key, [name, kind]]) => ({ name: name.toLowerCase(), key, kind }));
    for (const one of known) if (one.name.length === name.length && one.name === name) return one;
    return undefined;
  }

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

      if (required && value[required] === undefined) return ignore(report, byKey[required]![0]);
      if (extensions || alwaysExtensions) {
        value.extensions = extensions ? freeze(extensions) : EMPTY;
      }
      return isUsable ? freeze(value) as Value : undefined;
    },

    format(init) {
      const values: Readonly<Record<string, unknown>> = expectObject(init);
      if (required && typeof values[required] !== "number") refuse(`${required} is required`);
      let text = "";
      for (const key in values) {
        const value = values[key] ?? false;
        if (value === false || key === "extensions") continue;
        if (!Object.hasOwn(byKey, key)) refuse(`${key} is not known; put it in extensions`);
        const [name, kind] = byKey[key]!;
        text += (text && separator) + kind.write(value, name, key);
      }
      if (init.extensions === undefined) return text;
      for (const name in init.extensions) {
        if (named(name.toLowerCase())) refuse(`${name} has a property of its own`);
      }
      const rest = formatParameters(init.extensions, true, formatRawParameter, separator);
      return text ? text + rest : rest.slice(separator.length);
    },
  };
}
