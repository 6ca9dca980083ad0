// Loaded by `require` and typed by the little that is used, so that the project type-checks without
// them and both runtimes run the same files.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/** Exports are copied to a plain object, so that no call pays for a module namespace or a getter. */
function load<Exports>(name: string): Exports {
  const exported = require(name);
  return typeof exported === "function" ? exported : { ...exported };
}

type Texts = Record<string, string>;
type Choose<From> = (from: From, offers: readonly string[]) => string | null;
type Dimensions<Method> = Record<"mediaType" | "language" | "encoding", Method>;
type Parse<Value> = (text: string) => Value;
type Decoding = { decode: false | ((text: string) => string) };

/** Set-Cookie as both cookie packages read it. */
export interface PeerCookie {
  name: string;
  value: string;
  expires?: Date;
  maxAge?: number;
  domain?: string;
  path?: string;
  secure?: boolean;
  httpOnly?: boolean;
  sameSite?: string;
}

/** The most used directives, as @remix-run/headers names them. */
export interface PeerDirectives {
  maxAge?: number | undefined;
  sMaxage?: number | undefined;
  public?: unknown;
  private?: unknown;
  noCache?: unknown;
  noStore?: unknown;
}

interface CookiePackage {
  parseCookie(text: string, options?: Decoding): Texts;
  parseSetCookie(text: string, options?: Decoding): PeerCookie | undefined;
}

export const Negotiator: new (
  request: { headers: Record<string, string | undefined> },
) => Dimensions<(offers: readonly string[]) => string | undefined> = load("negotiator");

export const hapi: Dimensions<Choose<string>> = load("@hapi/accept");

export const fastify: {
  negotiate: Choose<string | null>;
  Negotiator: new (
    options: { supportedValues: readonly string[]; cache: Map<string, unknown> },
  ) => { negotiate(text: string | null): string | null };
} = load("@fastify/accept-negotiator");

export const remix:
  & Record<
    "Accept" | "AcceptLanguage" | "AcceptEncoding",
    { from(text: string | null): { getPreferred(offers: readonly string[]): string | null } }
  >
  & { CacheControl: { from: Parse<PeerDirectives> } } = load("@remix-run/headers");

export const contentType: {
  parse: Parse<{ type: string; parameters: Texts }>;
  format(value: { type: string; parameters: Texts }): string;
} = load("content-type");

export const fastContentType: { safeParse: Parse<{ type: string; parameters: Texts }> } = load(
  "fast-content-type-parse",
);

export const contentDisposition: {
  parse: Parse<{ type: string; parameters: Texts }>;
  create(filename: string): string;
} = load("content-disposition");

export const cookie: CookiePackage & { stringifySetCookie(cookie: PeerCookie): string } = load(
  "cookie",
);

export const cookieEs: CookiePackage = load("cookie-es");

export const cacheControl: {
  parse: Parse<{ "max-age"?: number; "s-maxage"?: number } & Record<string, unknown>>;
  stringify(directives: Record<string, number | boolean>): string;
} = load("cache-control-parser");

export const rangeParser: {
  parse(size: number, text: string): { ranges: { start: number; end: number }[] };
} = load("range-parser");

export const fresh: Record<
  "fresh" | "preconditionFailed",
  (request: Record<string, string | null>, response: { getHeader: Parse<unknown> }) => boolean
> = load("fresh");

export const linkHeader: { parse: Parse<{ refs: Texts[] }> } = load("http-link-header");

export const structured: { parseList: Parse<[unknown, Map<string, unknown>][]> } = load(
  "structured-headers",
);

export const forwardedParse: Parse<Texts[]> = load("forwarded-parse");

export const authHeader: { parse: Parse<{ scheme: string; params: Texts }> } = load("auth-header");

export const csp: { default: Parse<Map<string, string[]>> } = load(
  "content-security-policy-parser",
);

export const vary: { append(header: string, field: string): string } = load("vary");

interface NodeRequest {
  readonly headers: Texts;
  readonly socket: { readonly remoteAddress: string };
}

type Trust = (address: string, hop: number) => boolean;

export const proxyAddr: {
  (request: NodeRequest, trust: Trust): string;
  compile(blocks: readonly string[]): Trust;
} = load("proxy-addr");

/** A request as http-cache-semantics takes it. */
export interface PolicyRequest {
  readonly url: string;
  readonly method: string;
  readonly headers: Texts;
}

interface Policy {
  satisfiesWithoutRevalidation(request: PolicyRequest): boolean;
  responseHeaders(): Texts;
}

export const CachePolicy: new (
  request: PolicyRequest,
  response: { status: number; headers: Texts },
) => Policy = load("http-cache-semantics");
