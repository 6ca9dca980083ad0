// Fields, their sources, and the kinds from which to define more.

export type { Loose } from "../../encoding/base/data.ts";
export type { Product } from "../../encoding/text/product.ts";
export type { Authority } from "../../encoding/uri/authority.ts";
export { defineField, type FieldDefinition } from "./define_field.ts";
export type { FieldFacts } from "./facts.ts";
export type { AppendableField, Codec, Field } from "./field.ts";
export { dateField, type DateFieldOptions } from "./kinds/date.ts";
export { decimalField } from "./kinds/decimal.ts";
export type { DirectivesInit, Extensible } from "./kinds/directives.ts";
export { flagField, type FlagOptions } from "./kinds/flag.ts";
export { integerField } from "./kinds/integer.ts";
export type { Json } from "./kinds/json.ts";
export { keywordField, type KeywordOptions, type Open } from "./kinds/keyword.ts";
export type { ListField, ListInit } from "./kinds/list.ts";
export type { Method } from "./kinds/method.ts";
export {
  type QualityListField,
  qualityListField,
  type QualityListOptions,
  type Weighted,
  type WeightedInit,
} from "./kinds/quality_list.ts";
export type { BytesField } from "./kinds/structured/items.ts";
export type {
  Properties,
  Shape,
  ShapeTable,
  ShapeType,
  StructuredExtensible,
} from "./kinds/structured/properties.ts";
export type { Shapes } from "./kinds/structured/shapes.ts";
export {
  type RecordField,
  structuredField,
  type StructuredKit,
} from "./kinds/structured/structured.ts";
export { textField } from "./kinds/text.ts";
export { tokenListField, type TokenListOptions } from "./kinds/token_list.ts";
export { urlField } from "./kinds/url.ts";
export type { HeadersList, HeadersListSource } from "./lines.ts";
export type {
  FieldSource,
  HeadersReader,
  HeadersRecord,
  HeadersSource,
  HeadersTarget,
  HeadersWriter,
  RecordSource,
} from "./source.ts";
