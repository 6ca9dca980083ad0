import { EMPTY, freeze, once, toArray } from "../../../../internal/data.ts";
import { expectFunction, expectObject } from "../../../../internal/expect.ts";
import { type Report, throwInvalidValue } from "../../../../internal/errors.ts";
import { reportInvalid, scopeReport, throwOnError } from "../../../../internal/report.ts";
import {
  formatStructuredDictionary,
  formatStructuredItem,
  formatStructuredList,
} from "../../../../encoding/structured/format.ts";
import { parseStructuredList } from "../../../../encoding/structured/parse.ts";
import { readStructured } from "../../../../encoding/structured/read_structured.ts";
import type {
  StructuredDictionary,
  StructuredItemInit,
  StructuredMemberInit,
} from "../../../../encoding/structured/types.ts";
import { appendableAllOrNothing } from "../../append.ts";
import { checkFacts, type FieldFacts } from "../../facts.ts";
import { type AppendableField, type Codec, createField, type Field } from "../../field.ts";
import { type ListInit, ONE_MEMBER } from "../list.ts";
import {
  mapValues,
  type Properties,
  propertyCodec,
  readEach,
  type Shape,
  type ShapeTable,
} from "./properties.ts";
import { createShapes, type Shapes } from "./shapes.ts";

/** The builders for a structured field: the shapes, and the four forms of a whole header. */
export interface StructuredKit extends Shapes {
  /** The header is one Item. */
  item<Value, Init>(shape: Shape<Value, Init>): Codec<Value, Init>;
  /** The header is a List. An invalid member is skipped. */
  list<Value, Init>(member: Shape<Value, Init>): Codec<readonly Value[], ListInit<Value | Init>>;
  /** The header is a Dictionary with known keys, which become camelCase properties. */
  dictionary<Table extends ShapeTable>(
    table: Table,
  ): Codec<Properties<Table, "read">, Properties<Table, "write">>;
  /** The header is a Dictionary with any keys. An invalid member is skipped. */
  record<Value, Init>(
    member: Shape<Value, Init>,
  ): Codec<Readonly<Record<string, Value>>, Readonly<Record<string, Value | Init | undefined>>>;
}

/** Rejects a parsed string that a setter would mistake for header text, such as `"\"a\""`. */
function unambiguous<Value, Init>(shape: Shape<Value, Init>): Shape<Value, Init> {
  return {
    ...shape,
    read(raw, what, report) {
      const value = shape.read(raw, what, report);
      // Writing this value back would remove its own quotes.
      return typeof value === "string" && shape.isValue?.(value) === false
        ? reportInvalid(report, "one pair of quotes")
        : value;
    },
  };
}

/** Parses a Dictionary, and reports any syntax error. */
export function readDictionary(text: string, report?: Report): StructuredDictionary | undefined {
  return readStructured("dictionary", text, report);
}

function quoteMember(member: StructuredMemberInit): string {
  return formatStructuredList([member]);
}

function ifNotEmpty<Value extends object>(value: Value | undefined): Value | undefined {
  return value && Object.keys(value).length ? freeze(value) : undefined;
}

function item<Value, Init>(shape: Shape<Value, Init>): Codec<Value, Init> {
  const { read, write, isValue } = unambiguous(shape);
  return {
    isValue,
    parse(text, report) {
      const raw = readStructured("item", text, report);
      return raw && read(raw, "the value", report);
    },
    format: (init) => formatStructuredItem(write(init, "the value") as StructuredItemInit),
  };
}

function list<Value, Init>(
  shape: Shape<Value, Init>,
): Codec<readonly Value[], ListInit<Value | Init>> {
  const member = unambiguous(shape);
  const toRaw = (init: Value | Init | string): StructuredMemberInit => {
    if (typeof init !== "string" || shape.isValue?.(init)) {
      return shape.write(init as Value, "a member");
    }
    const [raw, extra] = parseStructuredList(init) ?? [];
    if (!raw || extra) throwInvalidValue(init, ONE_MEMBER);
    member.read(raw, "a member", scopeReport(throwOnError, init));
    return raw;
  };
  return {
    isValue: (text) => text !== "" && !text.includes(",") && !!shape.isValue?.(text),
    parse(text, report) {
      const raw = readStructured("list", text, report);
      return raw && ifNotEmpty(readEach(member, raw, "a member", report, quoteMember));
    },
    format: (init) => formatStructuredList(toArray(init as Value).map(toRaw)),
  };
}

function dictionary(table: ShapeTable): Codec<object> {
  const properties = propertyCodec(table);
  return {
    parse(text, report) {
      const raw = readDictionary(text, report);
      return raw && ifNotEmpty(properties.read(raw, {}, report));
    },
    format: (init) => formatStructuredDictionary(properties.write(init)),
  };
}

function record(shape: Shape<unknown>): Codec<object> {
  return {
    parse: (text, report) =>
      ifNotEmpty(
        mapValues(
          readDictionary(text, report) ?? EMPTY,
          (raw, key) =>
            shape.read(
              raw,
              key,
              report && scopeReport(report, () => formatStructuredDictionary({ [key]: raw })),
            ),
        ),
      ),
    format: (init) => formatStructuredDictionary(mapValues(expectObject(init), shape.write)),
  };
}

const kit = /* @__PURE__ */ once(() =>
  freeze({ ...createShapes(), item, list, dictionary, record }) as StructuredKit
);

/**
 * Defines a structured field (RFC 9651) from a description of its value. As the RFC requires, a
 * syntax error invalidates the whole header. `append` adds members, so use it only for lists and
 * dictionaries.
 * @see https://www.rfc-editor.org/rfc/rfc9651#section-2
 *
 * @example
 * ```ts
 * import { structuredField } from "@fieldwork/headers/headers";
 * import { assertEquals } from "@std/assert";
 *
 * const Quota = structuredField("Example-Quota", (s) => s.dictionary({ left: s.required(s.integer()), resetIn: s.decimal }));
 * assertEquals(Quota.parse("left=5, reset-in=1.5"), { left: 5, resetIn: 1.5 });
 * ```
 */
export function structuredField<const Name extends string, Value, Init = Value>(
  name: Name | FieldFacts<Name>,
  describe: (kit: StructuredKit) => Codec<Value, Init>,
): AppendableField<Name, Value, Init> {
  return appendableAllOrNothing(
    createField(checkFacts(name), lazyCodec(expectFunction(describe, "describe"))),
  );
}

/** Defines a header whose value is one Item. It has no `append`. */
export function itemField<const Name extends string, Value, Init = Value>(
  facts: FieldFacts<Name>,
  describe: (shapes: Shapes) => Shape<Value, Init>,
): Field<Name, Value, Init> {
  return createField(facts, lazyCodec((shapes) => item(describe(shapes))));
}

/** Creates a codec on its first use, so that importing a header does no work. */
export function lazyCodec<Value, Init>(
  describe: (kit: StructuredKit) => Codec<Value, Init>,
): Codec<Value, Init> {
  const codec = once(() => describe(kit()));
  return {
    parse: (text, report) => codec().parse(text, report),
    format: (init) => codec().format(init),
    isValue: (text) => !!codec().isValue?.(text),
  };
}

/** A structured Dictionary with any keys, whose members all have one type. */
export type RecordField<Name extends string, Member, MemberInit = Member> = AppendableField<
  Name,
  Readonly<Record<string, Member>>,
  Readonly<Record<string, Member | MemberInit | undefined>>
>;
