// The public types: those that a field or a helper takes or gives.

export type { Authority } from "../encoding/authority.ts";
export type { Loose } from "../encoding/data.ts";
export type { AuthOptions, BasicCredentials } from "./auth/auth_helpers.ts";
export type { Auth, AuthInit } from "./auth/auth_scheme.ts";
export type { CacheDirectives, CacheDirectivesInit } from "./caching/cache_control.ts";
export type { Freshness, FreshnessOptions } from "./caching/freshness.ts";
export type { EntityTag, EntityTagInit } from "./conditional/entity_tag.ts";
export type { Disposition, DispositionInit } from "./content/content_disposition.ts";
export type { MediaTypeSource } from "./content/content_helpers.ts";
export type { MediaType, MediaTypeInit } from "./content/media_type.ts";
export type { MimeVersion } from "./content/mime.ts";
export type { Cookies, CookiesInit } from "./cookies/cookie.ts";
export type {
  CookieAttributes,
  ResponseCookie,
  ResponseCookieInit,
} from "./cookies/cookie_line.ts";
export type { ResponseCookiesInit, SetCookieField } from "./cookies/set_cookie.ts";
export type { FieldDefinition } from "./define_field.ts";
export type { AppendableField, Codec, Field } from "./field.ts";
export type { DateFieldOptions } from "./kinds/date.ts";
export type { DirectivesInit, Extensible } from "./kinds/directives.ts";
export type { FlagOptions } from "./kinds/flag.ts";
export type { Json } from "./kinds/json.ts";
export type { KeywordOptions, Open } from "./kinds/keyword.ts";
export type { ListField, ListInit } from "./kinds/list.ts";
export type {
  QualityListField,
  QualityListOptions,
  Weighted,
  WeightedInit,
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
export type { RecordField, StructuredKit } from "./kinds/structured/structured.ts";
export type { TokenListOptions } from "./kinds/token_list.ts";
export type { LintSource } from "./lint/lint.ts";
export type { CommentedProduct, Product } from "./message/products.ts";
export type { ClientAddressOptions } from "./proxies/client_address.ts";
export type { ForwardedHop, ForwardedHopInit } from "./proxies/forwarded.ts";
export type { ViaHop } from "./proxies/via.ts";
export type { ForwardedAddress } from "./proxies/x_forwarded.ts";
export type { RangeRequest, RangeRequestInit, RangeSpec } from "./ranges/range.ts";
export type { Registry, WithFields } from "./registry/create_registry.ts";
export type { HeaderBlockOptions } from "./registry/order.ts";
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
} from "./registry/types.ts";
export type { WebLink, WebLinkInit } from "./routing/link.ts";
export type { HeadersReader, HeadersSource, HeadersTarget, HeadersWriter } from "./source.ts";
export type { HeadersList, HeadersListSource } from "./whole/lines.ts";
export type { MergeSource } from "./whole/merge.ts";
export type { HeadersListTarget } from "./whole/remove.ts";
