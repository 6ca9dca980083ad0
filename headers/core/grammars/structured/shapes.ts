// The shapes of structured values. A shape converts between a value and its structured form.

import { EMPTY, freeze, isArray } from "../../../../internal/data.ts";
import { expectObject } from "../../../../internal/expect.ts";
import { throwInvalidValue } from "../../../../internal/errors.ts";
import { reportInvalid } from "../../../../internal/report.ts";
import { type DateInit, hasFourDigitYear, toTimestamp } from "../../../../encoding/dates/dates.ts";
import { isStructuredToken, WHOLE_DIGITS } from "../../../../encoding/structured/characters.ts";
import { parseStructuredItem } from "../../../../encoding/structured/parse.ts";
import type {
  StructuredBareItem,
  StructuredItemInit,
  StructuredParams,
} from "../../../../encoding/structured/types.ts";
import { normalizeKeys } from "../../../../internal/keys.ts";
import { trim } from "../../../../encoding/text/scanner.ts";
import { isIsoDate } from "../date.ts";
import {
  type Properties,
  propertyCodec,
  readEach,
  required,
  type Shape,
  type ShapeTable,
} from "./properties.ts";

/** Creates the shape of one bare type. `isValid` validates values when reading and when writing. */
function scalar<Value>(
  type: StructuredBareItem["type"],
  expected: string,
  isValid: (value: unknown) => boolean,
): Shape<Value> {
  return {
    read: (raw, what, report) =>
      // A sender may write a whole decimal as an integer.
      (raw.type === type || type === "decimal" && raw.type === "integer") && isValid(raw.value)
        ? raw.value as Value
        : reportInvalid(report, `${expected} for ${what}`),
    write: (value, what) =>
      isValid(value)
        ? { type, value } as StructuredBareItem
        : throwInvalidValue(value, `${what} must be ${expected}`),
  };
}

const isString = (value: unknown): value is string => typeof value === "string";

/** Converts text to a Token if it is a valid one, and otherwise to a String. */
export function tokenOrString(value: string): StructuredBareItem {
  return { type: isStructuredToken(value) ? "token" : "string", value };
}

/** The shapes from which a structured field is built. */
export interface Shapes {
  /** A Boolean. */
  readonly boolean: Shape<boolean>;
  /** A Decimal, or an Integer. */
  readonly decimal: Shape<number>;
  /** A String: printable ASCII. The quotes are added for you. */
  readonly string: Shape<string>;
  /** A Token. */
  readonly token: Shape<string>;
  /** A Token or a String. It is written as a Token if possible. */
  readonly text: Shape<string>;
  /** Any Unicode text: a String, or a Display String where it is not ASCII. */
  readonly displayString: Shape<string>;
  /** A Byte Sequence. Each read returns a new `Uint8Array`. */
  readonly bytes: Shape<Uint8Array<ArrayBuffer>, Uint8Array | ArrayBuffer>;
  /** A Date, in the years 0 to 9999. */
  readonly date: Shape<Date, DateInit>;
  /** An Integer. It is non-negative unless a range is given. */
  integer(min?: number, max?: number): Shape<number>;
  /** An Inner List. */
  innerList<Value, Init>(
    item: Shape<Value, Init>,
  ): Shape<readonly Value[], readonly (Value | Init)[]>;
  /** A value with parameters, as an object whose `main` property is the value. */
  object<const Main extends string, Value, Init, Table extends ShapeTable>(
    main: Main,
    value: Shape<Value, Init>,
    params: Table,
  ): Shape<
    { readonly [Key in Main]: Value } & Properties<Table, "read">,
    { readonly [Key in Main]: Value | Init } & Properties<Table, "write">
  >;
  /** A property whose key in the header is not its own name with hyphens. */
  named<One extends object>(key: string, shape: One): One;
  /** A required property. */
  required<One extends object>(shape: One): One & { readonly required: true };
}

/** Creates the shapes. */
export function createShapes(): Shapes {
  const string: Shape<string> = {
    ...scalar<string>("string", "a quoted string", isString),
    isValue: (text) => !/string/i.test(parseStructuredItem(trim(text))?.type ?? ""),
  };
  const bytes = scalar<Uint8Array<ArrayBuffer>>(
    "bytes",
    "bytes",
    (value) => value instanceof Uint8Array,
  );
  const seconds = scalar<number>(
    "date",
    "a date such as @1688169599",
    (value) => hasFourDigitYear(new Date(value as number * 1000)),
  );
  const stringOr = (
    type: "token" | "displayString",
    write: (value: string) => StructuredBareItem,
  ): Shape<string> => ({
    ...string,
    read: (raw, what, report) =>
      raw.type === type ? raw.value as string : string.read(raw, what, report),
    write: (value, what) => isString(value) ? write(value) : string.write(value, what),
  });

  return {
    boolean: scalar("boolean", "a boolean", (value) => typeof value === "boolean"),
    decimal: scalar(
      "decimal",
      "a number of at most 12 whole digits",
      (value) => typeof value === "number" && Math.abs(value) < 10 ** WHOLE_DIGITS,
    ),
    string,
    token: scalar("token", "a token", isString),
    text: stringOr("token", tokenOrString),
    displayString: stringOr(
      "displayString",
      (value) => ({ type: /[^ -~]/.test(value) ? "displayString" : "string", value }),
    ),
    bytes: {
      read: bytes.read,
      write: (value, what) =>
        bytes.write(
          value instanceof ArrayBuffer ? new Uint8Array(value) : value as Uint8Array<ArrayBuffer>,
          what,
        ),
    },
    date: {
      read(raw, what, report) {
        const value = seconds.read(raw, what, report);
        return value === undefined ? value : freeze(new Date(value * 1000));
      },
      write: (init, what) => seconds.write(Math.floor(toTimestamp(init) / 1000), what),
      isValue: isIsoDate,
    },
    integer: (min = 0, max = Infinity) =>
      scalar(
        "integer",
        `a whole number${min > -Infinity ? ` from ${min}` : ""}${
          max < Infinity ? ` to ${max}` : ""
        }`,
        (value) => Number.isInteger(value) && value as number >= min && value as number <= max,
      ),
    innerList: (item) => ({
      read: (raw, what, report) =>
        raw.type === "innerList"
          ? readEach(item, raw.value, what, report)
          : reportInvalid(report, `a list in parentheses for ${what}`),
      write: (values, what) =>
        isArray(values)
          ? {
            type: "innerList",
            value: values.map((value) => item.write(value, what) as StructuredItemInit),
          }
          : throwInvalidValue(values, `${what} must be an array`),
    }),
    object: objectShape as Shapes["object"],
    named: (key, shape) => ({ ...shape, key }),
    required,
  };
}

function objectShape(main: string, shape: Shape<unknown>, table: ShapeTable): Shape<unknown> {
  const properties = propertyCodec(table);
  const keys = [main, ...Object.keys(table)];
  return {
    read(raw, _, report) {
      const value = shape.read(raw, main, report);
      return value === undefined
        ? value
        : properties.read(raw.params ?? EMPTY, { [main]: value }, report);
    },
    write(init) {
      const { [main]: value, ...params } = expectObject(normalizeKeys(init, keys));
      return { ...shape.write(value, main), params: properties.write(params) as StructuredParams };
    },
  };
}
