// Definitions for headers whose value is one structured field Item.

import { EMPTY } from "../../../../internal/data.ts";
import { expectObject } from "../../../../internal/expect.ts";
import type { Report } from "../../../../internal/errors.ts";
import { reportRepaired } from "../../../../internal/report.ts";
import type { ParamsInit } from "../../../../encoding/parameters/parameters.ts";
import { isStructuredToken } from "../../../../encoding/structured/characters.ts";
import type {
  StructuredMemberInit,
  StructuredParams,
} from "../../../../encoding/structured/types.ts";
import type { FieldFacts } from "../../facts.ts";
import type { Field } from "../../field.ts";
import { mapValues, type Shape } from "./properties.ts";
import { itemField } from "./structured.ts";

/** Defines a header whose value is a structured Boolean, `?1` or `?0`. */
export function booleanField<const Name extends string>(
  facts: FieldFacts<Name>,
): Field<Name, boolean> {
  return itemField(facts, (s) => s.boolean);
}

/** Defines a header whose value is a structured String. */
export function stringField<const Name extends string>(
  facts: FieldFacts<Name>,
): Field<Name, string> {
  return itemField(facts, (s) => s.string);
}

/** A header whose value is bytes. Each read returns a new `Uint8Array`. */
export type BytesField<Name extends string> = Field<
  Name,
  Uint8Array<ArrayBuffer>,
  Uint8Array | ArrayBuffer
>;

/** Defines a header whose value is a structured Byte Sequence. */
export function bytesField<const Name extends string>(
  facts: FieldFacts<Name>,
): BytesField<Name> {
  return itemField<Name, Uint8Array<ArrayBuffer>, Uint8Array | ArrayBuffer>(facts, (s) => s.bytes);
}

/** Makes a String shape also accept a Token, or the reverse, with a warning. */
export function withEitherQuoting(shape: Shape<string>): Shape<string> {
  return {
    ...shape,
    read(raw, what, report) {
      const isText = raw.type === "token" ||
        raw.type === "string" && isStructuredToken(raw.value);
      if (!isText) return shape.read(raw, what, report);
      if (!shape.read(raw, what)) {
        reportRepaired(report, `${raw.type === "string" ? "no " : ""}quotes around ${what}`);
      }
      return raw.value as string;
    },
  };
}

/** Parses parameters that are all text into a record of strings. */
export function readTextParams(
  shape: Shape<string>,
  { params }: StructuredMemberInit,
  report?: Report,
): Record<string, string> {
  return mapValues(params ?? EMPTY, (raw, key) => shape.read(raw, key, report));
}

/** Serializes parameters that are all text. */
export function writeTextParams(
  shape: Shape<string>,
  params: ParamsInit = EMPTY,
): StructuredParams {
  return mapValues(
    expectObject(params),
    (value, key) => shape.write(Number.isFinite(value) ? `${value}` : value as string, key),
  ) as StructuredParams;
}
