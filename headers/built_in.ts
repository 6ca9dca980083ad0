// The registry's list: every export here is a field, and joins `fields`, `inflate` and the setters.

export { Accept, AcceptCharset, AcceptEncoding, AcceptLanguage, TE } from "./accept/accept.ts";
export { Vary } from "./accept/vary.ts";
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
export { Server, UserAgent } from "./message/products.ts";
export { AcceptPatch, AcceptPost, Allow } from "./message/resource.ts";
export { RetryAfter } from "./message/retry_after.ts";
export {
  ClearSiteData,
  DNT,
  ReferrerPolicy,
  SecGPC,
  Tk,
  XDNSPrefetchControl,
} from "./privacy/privacy.ts";
export { CDNLoop } from "./proxies/cdn_loop.ts";
export { Forwarded } from "./proxies/forwarded.ts";
export { MaxForwards, Via } from "./proxies/via.ts";
export { XForwardedFor, XForwardedProto } from "./proxies/x_forwarded.ts";
export { AcceptRanges, ContentRange } from "./ranges/content_range.ts";
export { Range } from "./ranges/range.ts";
export { ServerTiming } from "./reporting/server_timing.ts";
export { AltSvc } from "./routing/alt_svc.ts";
export { AltUsed, Host, XForwardedHost } from "./routing/host.ts";
export { Link } from "./routing/link.ts";
export { Refresh } from "./routing/refresh.ts";
export { Location, Referer, ServiceWorkerAllowed, SourceMap } from "./routing/urls.ts";
export {
  ContentSecurityPolicy,
  ContentSecurityPolicyReportOnly,
} from "./security/content_security_policy.ts";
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
