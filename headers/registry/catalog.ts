import { freeze } from "../../encoding/data.ts";
import { decodeRaw, encodeRaw } from "../../encoding/raw_text.ts";
import { createField } from "../field.ts";
import { appendable } from "../kinds/list.ts";
import { EITHER_WAY, REQUEST_ONLY, RESPONSE_ONLY } from "./list.ts";
import type { AnyField, FieldLike, FieldNamed } from "./types.ts";

/** A set of fields, with the ways to find one. */
export interface Catalog {
  /** The fields, by wire name. */
  readonly fields: readonly AnyField[];
  /** The field with a wire name, in any case. */
  byName(name: string): AnyField | undefined;
  /** The field with a camelCase key. */
  byKey(key: string): AnyField | undefined;
}

/** The run-time twin of the type `FieldKey`. */
export function keyOf(name: string): string {
  return name.replace(
    /(-?)([^-])([^-]*)/g,
    (_, hyphen: string, first: string, rest: string) =>
      (hyphen ? first.toUpperCase() : first.toLowerCase()) +
      (/^[A-Z]/.test(rest) ? rest.toLowerCase() : rest),
  );
}

/** Makes a catalog. Of two fields with one name, the later stays. */
export function createCatalog(list: readonly FieldLike[]): Catalog {
  const names = new Map(list.map((field) => [field.name.toLowerCase(), field as AnyField]));
  const fields = freeze([...names.keys()].sort().map((name) => names.get(name)!));
  let keys: Map<string, AnyField> | undefined;
  return {
    fields,
    byName: (name) => names.get(name.toLowerCase()),
    byKey: (key) => (keys ??= new Map(fields.map((field) => [keyOf(field.name), field]))).get(key),
  };
}

/** A field that no catalog knows: any text, and lines that join with commas. */
export function untypedField(name: string): AnyField {
  return appendable(
    createField<string, string>(name, { parse: decodeRaw, format: encodeRaw }),
  ) as AnyField;
}

/** The catalog of the built-in fields. */
export const BUILT_IN: Catalog = /* @__PURE__ */ createBuiltInCatalog();

function createBuiltInCatalog(): Catalog {
  return createCatalog([...REQUEST_ONLY, ...RESPONSE_ONLY, ...EITHER_WAY]);
}

/**
 * Every built-in field, in the order of their names.
 *
 * @example
 * ```ts
 * import { fields } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(fields.filter(({ name }) => name.startsWith("If-")).length, 5);
 * ```
 */
export const fields: readonly AnyField[] = /* @__PURE__ */ fieldsOf(BUILT_IN);

// A bundler keeps a property access at the top level, and with it every field.
function fieldsOf(catalog: Catalog): readonly AnyField[] {
  return catalog.fields;
}

/**
 * The built-in field with a wire name, in any case, or `undefined`.
 *
 * @example
 * ```ts
 * import { fieldFor } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(fieldFor("content-length").parse("42"), 42);
 * ```
 */
export function fieldFor<const Name extends string>(name: Name): FieldNamed<Name> {
  return BUILT_IN.byName(name) as FieldNamed<Name>;
}
