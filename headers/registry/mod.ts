// Functions that know every field by name.

export { fieldFor, fields } from "./catalog.ts";
export { type ExtraField, extraFields } from "./extra_fields.ts";
export { inflate } from "./inflate.ts";
export {
  canonicalName,
  fieldNames,
  formatHeaderBlock,
  type HeaderBlockOptions,
  orderedEntries,
} from "./order.ts";
export type {
  AnyField,
  BuiltInField,
  FieldKey,
  FieldLike,
  FieldNamed,
  FieldsInit,
  Inflated,
  KeyWord,
  TypedInit,
  WireInit,
} from "./types.ts";
export {
  appendHeaders,
  createHeaders,
  setDefaultHeaders,
  setHeaders,
  withHeaders,
} from "./write.ts";
