// The registry's list: every export here is a field, and joins `fields`, `inflate` and the setters.

export { Accept, AcceptCharset, AcceptEncoding, AcceptLanguage, TE } from "./accept/accept.ts";
export { Vary } from "./accept/vary.ts";
export { AcceptQuery } from "./api/accept_query.ts";
export { Deprecation, Sunset } from "./api/lifecycle.ts";
export { RateLimit, RateLimitPolicy } from "./api/rate_limit.ts";
export { IdempotencyKey, LastEventID } from "./api/resumption.ts";
export {
  AuthenticationInfo,
  Authorization,
  ProxyAuthenticate,
  ProxyAuthenticationInfo,
  ProxyAuthorization,
  WWWAuthenticate,
} from "./auth/authentication.ts";
export { Age, ClientDate, DateHeader, Expires } from "./caching/age.ts";
export { CacheControl } from "./caching/cache_control.ts";
export { CacheGroupInvalidation, CacheGroups, NoVarySearch } from "./caching/cache_keys.ts";
export { CacheStatus } from "./caching/cache_status.ts";
export { CDNCacheControl } from "./caching/cdn_cache_control.ts";
export { Pragma, Warning } from "./caching/warning.ts";
export {
  IfMatch,
  IfModifiedSince,
  IfNoneMatch,
  IfRange,
  IfUnmodifiedSince,
} from "./conditional/conditions.ts";
export { ETag, LastModified } from "./conditional/validators.ts";
export { ContentDisposition } from "./content/content_disposition.ts";
export { ContentType } from "./content/content_type.ts";
export { AvailableDictionary, DictionaryID, UseAsDictionary } from "./content/dictionaries.ts";
export { MIMEVersion, Title } from "./content/mime.ts";
export {
  ContentBase,
  ContentEncoding,
  ContentLanguage,
  ContentLength,
  ContentLocation,
  ContentTransferEncoding,
} from "./content/representation.ts";
export { Cookie } from "./cookies/cookie.ts";
export { SetCookie } from "./cookies/set_cookie.ts";
export {
  AccessControlAllowCredentials,
  AccessControlAllowHeaders,
  AccessControlAllowMethods,
  AccessControlAllowPrivateNetwork,
  AccessControlExposeHeaders,
  AccessControlMaxAge,
  AccessControlRequestHeaders,
  AccessControlRequestMethod,
  AccessControlRequestPrivateNetwork,
} from "./cors/access_control.ts";
export { AccessControlAllowOrigin, Origin, TimingAllowOrigin } from "./cors/origin.ts";
export {
  AcceptCH,
  CriticalCH,
  DeviceMemory,
  Downlink,
  ECT,
  RTT,
  SaveData,
  SecCHDeviceMemory,
  SecCHDPR,
  SecCHPrefersColorScheme,
  SecCHPrefersReducedMotion,
  SecCHViewportWidth,
  SecCHWidth,
} from "./hints/device_hints.ts";
export {
  SecCHUA,
  SecCHUAArch,
  SecCHUABitness,
  SecCHUAFullVersionList,
  SecCHUAMobile,
  SecCHUAModel,
  SecCHUAPlatform,
  SecCHUAPlatformVersion,
} from "./hints/user_agent_hints.ts";
export {
  ContentDigest,
  ContentMD5,
  Digest,
  ReprDigest,
  WantContentDigest,
  WantDigest,
  WantReprDigest,
} from "./integrity/digests.ts";
export { IntegrityPolicy, IntegrityPolicyReportOnly } from "./integrity/integrity_policy.ts";
export { AcceptSignature, Signature, SignatureInput } from "./integrity/signatures.ts";
export {
  Connection,
  EarlyData,
  Expect,
  KeepAlive,
  RequestTimeout,
  Trailer,
  TransferEncoding,
  Upgrade,
} from "./message/connection.ts";
export { From } from "./message/from.ts";
export { Prefer, PreferenceApplied } from "./message/prefer.ts";
export { Priority } from "./message/priority.ts";
export { Server, UserAgent } from "./message/products.ts";
export { AcceptPatch, AcceptPost, Allow } from "./message/resource.ts";
export { RetryAfter } from "./message/retry_after.ts";
export {
  SecWebSocketAccept,
  SecWebSocketExtensions,
  SecWebSocketKey,
  SecWebSocketProtocol,
  SecWebSocketVersion,
} from "./message/websocket.ts";
export {
  ClearSiteData,
  DNT,
  ReferrerPolicy,
  SecGPC,
  Tk,
  XDNSPrefetchControl,
} from "./privacy/privacy.ts";
export { XRobotsTag } from "./privacy/robots.ts";
export { CDNLoop } from "./proxies/cdn_loop.ts";
export { ClientCert, ClientCertChain } from "./proxies/client_cert.ts";
export { Forwarded } from "./proxies/forwarded.ts";
export { ProxyStatus } from "./proxies/proxy_status.ts";
export { MaxForwards, Via } from "./proxies/via.ts";
export { XForwardedFor, XForwardedProto } from "./proxies/x_forwarded.ts";
export { AcceptRanges, ContentRange } from "./ranges/content_range.ts";
export { Range } from "./ranges/range.ts";
export { NEL, ReportingEndpoints, ReportTo } from "./reporting/reporting.ts";
export { ServerTiming } from "./reporting/server_timing.ts";
export { Baggage, Traceparent, Tracestate } from "./reporting/tracing.ts";
export { AltSvc } from "./routing/alt_svc.ts";
export { AltUsed, Host, XForwardedHost } from "./routing/host.ts";
export { Link } from "./routing/link.ts";
export { LinkTemplate } from "./routing/link_template.ts";
export { Refresh } from "./routing/refresh.ts";
export { Location, Referer, ServiceWorkerAllowed, SourceMap } from "./routing/urls.ts";
export {
  ContentSecurityPolicy,
  ContentSecurityPolicyReportOnly,
} from "./security/content_security_policy.ts";
export {
  SecFetchDest,
  SecFetchMode,
  SecFetchSite,
  SecFetchUser,
  SecPurpose,
} from "./security/fetch_metadata.ts";
export {
  CrossOriginEmbedderPolicy,
  CrossOriginEmbedderPolicyReportOnly,
  CrossOriginOpenerPolicy,
  CrossOriginOpenerPolicyReportOnly,
  CrossOriginResourcePolicy,
  OriginAgentCluster,
} from "./security/isolation.ts";
export { PermissionsPolicy, PermissionsPolicyReportOnly } from "./security/permissions_policy.ts";
export {
  XContentTypeOptions,
  XFrameOptions,
  XPermittedCrossDomainPolicies,
  XXSSProtection,
} from "./security/protections.ts";
export {
  ExpectCT,
  StrictTransportSecurity,
  UpgradeInsecureRequests,
} from "./security/transport.ts";
