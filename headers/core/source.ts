// Finds the headers in whatever the user passed: `Headers`, a `Request`, a `Response`, or a message
// from Node or AWS Lambda.

import { describeType } from "../../internal/excerpt.ts";
import { isRecord } from "../../internal/expect.ts";
import { throwHeaderError } from "../../internal/errors.ts";
import { type PlainMessage, readPlain } from "./plain_source.ts";

/** The part of `Headers` that reading needs. */
export interface HeadersReader {
  /** Returns the header's text, or `null` or `undefined` if it is missing. */
  get(name: string): string | null | undefined;
  /** Returns each Set-Cookie line. If this method is missing, the joined text is split. */
  getSetCookie?(): string[];
  /**
   * Makes Hono's `c` a type error: it has this method, and a `get` that reads variables rather than
   * headers. Pass `c.req.raw` or `c.res` instead.
   */
  readonly newResponse?: never;
}

/** The part of `Headers` that writing needs. */
export interface HeadersWriter extends HeadersReader {
  /** Replaces a header. */
  set(name: string, value: string): void;
  /** Adds a line to a header. */
  append(name: string, value: string): void;
  /** Removes a header. */
  delete(name: string): void;
}

/** What a header is read from: `Headers`, a `Request`, a `Response`, or a compatible object. */
export type HeadersSource = HeadersReader | { readonly headers: HeadersReader };

/** What a header is written to: `Headers`, a `Request`, a `Response`, or a compatible object. */
export type HeadersTarget = HeadersWriter | { readonly headers: HeadersWriter };

/**
 * Headers as Node and AWS Lambda provide them: names in any case, and an array for several lines.
 */
export type HeadersRecord = Readonly<
  Record<string, string | number | readonly string[] | undefined>
>;

/** A message whose headers are a plain object. It can be read, but not written. */
export interface RecordSource {
  /** The headers. */
  readonly headers: HeadersRecord;
  /** The method of a request. */
  readonly method?: string | undefined;
  /** The status of a response. */
  readonly status?: number | undefined;
}

/** Anything that a header can be read from. */
export type FieldSource = HeadersSource | RecordSource;

/** Every property that we look for on a source, from any platform or framework. */
interface AnySource extends Partial<HeadersWriter>, PlainMessage {
  readonly req?: { readonly raw?: unknown };
  readonly raw?: { readonly headers?: unknown };
  readonly method?: string;
  readonly httpMethod?: string;
  readonly requestContext?: { readonly http?: { readonly method?: string } };
  readonly status?: unknown;
  readonly statusCode?: number;
}

/**
 * Returns `from.headers`, or `from` itself. Frameworks use wrappers, so `instanceof` would fail.
 */
function findHeaders(from: unknown): AnySource | undefined {
  const source = from as AnySource | undefined;
  // Hono's context has `get` and `set` methods, but they are for its variables.
  return source?.headers as AnySource | undefined ?? (source?.req?.raw ? undefined : source);
}

/** Returns the headers of a source. If it has none, the error names `field`. */
export function headersOf(from: FieldSource, field?: string): HeadersReader {
  const headers = findHeaders(from);
  // A `Map` has `get` too, but its keys are case-sensitive.
  if (typeof headers?.get === "function" && !(headers instanceof Map)) {
    return headers as HeadersReader;
  }
  return readPlain(headers, from as AnySource) ?? throwWrongSource(from, field);
}

/** Returns the text of one header of a source, or `null` or `undefined` if it is missing. */
export function readHeader(from: FieldSource, name: string): string | null | undefined {
  const headers = findHeaders(from);
  // This repeats the test in `headersOf`. Looking up `get` a second time, or sharing the test through
  // a function, makes a cached negotiation about a tenth slower on Deno.
  const get = headers?.get;
  if (typeof get === "function" && !(headers instanceof Map)) return get.call(headers, name);
  return headersOf(from, name).get(name);
}

/** Returns the writable headers of a target. If it has none, the error names `field`. */
export function writableHeadersOf(on: HeadersTarget, field?: string): HeadersWriter {
  const headers = findHeaders(on);
  if (typeof headers?.set === "function") return headers as HeadersWriter;
  headersOf(on, field);
  return throwHeaderError(
    "These headers can be read but not written. Write to a Headers object instead.",
    "wrong-source",
    field,
  );
}

/** Returns the request's method, or `undefined` for bare headers. A security check needs this. */
export function explicitMethodOf(request: FieldSource): string | undefined {
  const source = request as AnySource;
  return source.method ?? source.httpMethod ?? source.requestContext?.http?.method;
}

/** Returns the request's method. Bare headers are treated as a GET request. */
export function methodOf(request: FieldSource): string {
  return explicitMethodOf(request) ?? "GET";
}

/** Returns the response's status, or `undefined` for a request or bare headers. */
export function statusOf(message: FieldSource): number | undefined {
  const { status, statusCode } = message as AnySource;
  return typeof status === "number" ? status : statusCode ?? undefined;
}

function throwWrongSource(from: unknown, field: string | undefined): never {
  return throwHeaderError(explainWrongSource(from), "wrong-source", field);
}

function explainWrongSource(from: unknown): string {
  const { req, raw } = (from ?? {}) as AnySource;
  if (req?.raw || raw?.headers) {
    return "Hono's c and c.req are not messages. Pass c.req.raw for the request, or c.res for the response.";
  }
  if (req) return "A context is not a message. Pass its request, such as ctx.req, or a response.";
  const expected = `Expected Headers, a Request or a Response, not ${describeType(from)}.`;
  if (from instanceof Promise) return `${expected} You need to await it.`;
  return isRecord(from)
    ? `${expected} Pass a plain object of headers as { headers: record }.`
    : expected;
}
