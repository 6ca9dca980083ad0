// The public types: those that a field or a helper takes or gives.

export type { Authority } from "../encoding/authority.ts";
export type { Loose } from "../encoding/data.ts";
export type { QuotaPolicy, QuotaState } from "./api/rate_limit.ts";
export type { AuthOptions, BasicCredentials } from "./auth/auth_helpers.ts";
export type { Auth, AuthInit } from "./auth/auth_scheme.ts";
export type { CacheDirectives, CacheDirectivesInit } from "./caching/cache_control.ts";
export type { SearchVariance } from "./caching/cache_keys.ts";
export type { CacheReport } from "./caching/cache_status.ts";
export type { Freshness, FreshnessOptions } from "./caching/freshness.ts";
export type { CacheWarning, CacheWarningInit, PragmaDirectives } from "./caching/warning.ts";
export type { EntityTagsField } from "./conditional/conditions.ts";
export type { EntityTag, EntityTagInit } from "./conditional/entity_tag.ts";
export type { Disposition, DispositionInit } from "./content/content_disposition.ts";
export type { MediaTypeSource } from "./content/content_helpers.ts";
export type { DictionaryUse } from "./content/dictionaries.ts";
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
export type { Brand, Platform } from "./hints/user_agent_hints.ts";
export type { InstanceDigest } from "./integrity/digests.ts";
export type { IntegrityRules } from "./integrity/integrity_policy.ts";
export type {
  SignatureParams,
  SignatureParamsField,
  SignedComponent,
} from "./integrity/signatures.ts";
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
export type { KeepAliveLimits } from "./message/connection.ts";
export type { Mailbox } from "./message/from.ts";
export type { Preference, PreferenceInit } from "./message/prefer.ts";
export type { ResponsePriority, ResponsePriorityInit } from "./message/priority.ts";
export type { CommentedProduct, Product } from "./message/products.ts";
export type { Method } from "./message/resource.ts";
export type { WebSocketExtension, WebSocketExtensionInit } from "./message/websocket.ts";
export type { ReferrerPolicyName, SiteData, TrackingStatus } from "./privacy/privacy.ts";
export type { RobotsRule } from "./privacy/robots.ts";
export type { CdnHop, CdnHopInit } from "./proxies/cdn_loop.ts";
export type { ClientAddressOptions } from "./proxies/client_address.ts";
export type { ForwardedHop, ForwardedHopInit } from "./proxies/forwarded.ts";
export type { ProxyReport } from "./proxies/proxy_status.ts";
export type { ViaHop } from "./proxies/via.ts";
export type { ForwardedAddress } from "./proxies/x_forwarded.ts";
export type { RangePart, RangePartInit } from "./ranges/content_range.ts";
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
export type { ErrorLogging, ReportEndpoint, ReportGroup } from "./reporting/reporting.ts";
export type { TimingMetric, TimingMetricInit } from "./reporting/server_timing.ts";
export type {
  BaggageEntry,
  BaggageEntryInit,
  TraceContext,
  TraceContextInit,
  TraceEntry,
} from "./reporting/tracing.ts";
export type { AlternativeService, AlternativeServiceInit } from "./routing/alt_svc.ts";
export type { WebLink, WebLinkInit } from "./routing/link.ts";
export type { TemplatedLink, TemplatedLinkInit } from "./routing/link_template.ts";
export type { PageRefresh, PageRefreshInit } from "./routing/refresh.ts";
export type {
  CspDirective,
  CspPolicy,
  CspPolicyInit,
  CspSource,
} from "./security/content_security_policy.ts";
export type { FetchDestination, Purpose } from "./security/fetch_metadata.ts";
export type { EmbedderPolicy, IsolationPolicy, OpenerPolicy } from "./security/isolation.ts";
export type { FeatureRule, PermissionsField } from "./security/permissions_policy.ts";
export type { XssFilter } from "./security/protections.ts";
export type { TransparencyPolicy, TransportPolicy } from "./security/transport.ts";
export type { HeadersReader, HeadersSource, HeadersTarget, HeadersWriter } from "./source.ts";
export type { HeadersList, HeadersListSource } from "./whole/lines.ts";
export type { MergeSource } from "./whole/merge.ts";
export type { HeadersListTarget } from "./whole/remove.ts";
