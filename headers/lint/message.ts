// Collects everything that the rules may read about a request or a response.

import { type DateInit, toTimestamp } from "../../encoding/dates/dates.ts";
import { toUrl } from "../../encoding/uri/url.ts";
import { throwHeaderError } from "../../internal/errors.ts";
import { describeType, describeValue } from "../../internal/excerpt.ts";
import type { HeadersListSource } from "../core/lines.ts";
import {
  explicitMethodOf,
  type FieldSource,
  headersOf,
  type RecordSource,
  statusOf,
} from "../core/source.ts";
import { DateHeader } from "../registry/built_in.ts";
import type { HeaderLookup } from "./header_info.ts";
import type { HeaderValue, ValueCache } from "./header_value.ts";
import { HeadersSnapshot } from "./snapshot.ts";

/** The options of lint that describe the circumstances of a message. */
interface MessageContext {
  readonly request?: FieldSource | undefined;
  readonly url?: string | URL | undefined;
  readonly now?: DateInit | undefined;
}

/** The request that a response answers. */
export interface AnsweredRequest {
  readonly headers: HeadersSnapshot;
  /** The method is unknown if the caller passed only headers. */
  readonly method: string | undefined;
}

/** The input of a rule. An unknown fact is `undefined`, and a rule that needs it reports nothing. */
export interface Message {
  readonly headers: HeadersSnapshot;
  /** Each header that lint reads, in no particular order. */
  readonly entries: readonly HeaderValue[];
  /** The number of unknown headers that are over the limit, and therefore not in `entries`. */
  readonly skippedCount: number;
  /** Describes any header name. */
  readonly lookup: HeaderLookup;
  /** A bare `Headers` object is neither a request nor a response. */
  readonly direction: "request" | "response" | undefined;
  /** The status, if the message is a response. */
  readonly status: number | undefined;
  /** The method, if the message is a request. */
  readonly method: string | undefined;
  /** The major version of HTTP, such as 2. */
  readonly httpVersion: number | undefined;
  readonly request: AnsweredRequest | undefined;
  readonly url: URL | undefined;
  /** When the message was received, in epoch milliseconds. */
  readonly now: number | undefined;
  /** When the message was created, in epoch milliseconds: its Date header, or else `now`. */
  readonly time: number | undefined;
}

/** Validates the message and its context, and converts them to the form that the rules read. */
export function readMessage(
  lookup: HeaderLookup,
  source: HeadersListSource | RecordSource,
  options: MessageContext,
  cache: ValueCache | undefined,
): Message {
  const headers = new HeadersSnapshot(headersOf(source), lookup, cache);
  const { entries, skippedCount } = headers.readAll();
  const status = statusOf(source);
  const method = status === undefined ? readMethod(source) : undefined;
  const request = options.request === undefined
    ? undefined
    : readRequest(options.request, lookup, cache);
  if (request && method !== undefined) {
    throwHeaderError(
      "The message is a request, so it cannot have the request option. Pass the response first, and its request as { request }.",
    );
  }
  const isResponse = status !== undefined || request !== undefined;
  const now = options.now === undefined ? undefined : toTimestamp(options.now);
  return {
    headers,
    entries,
    skippedCount,
    lookup,
    direction: isResponse ? "response" : directionOf(method),
    status,
    method,
    httpVersion: readHttpVersion(source),
    request,
    url: options.url === undefined
      ? urlOf(source) ?? urlOf(options.request)
      : readUrlOption(options.url),
    now,
    time: headers.read(DateHeader)?.getTime() ?? now,
  };
}

function directionOf(method: string | undefined): "request" | undefined {
  return method === undefined ? undefined : "request";
}

/** Returns the method in upper case. Lint does not assume that bare headers belong to a GET. */
function readMethod(source: FieldSource): string | undefined {
  const method: unknown = explicitMethodOf(source);
  return method && typeof method === "string" ? method.toUpperCase() : undefined;
}

/** Node writes the version as "2.0", a status line as "HTTP/2", and HAR files also as "h2". */
function readHttpVersion(source: object): number | undefined {
  const { httpVersion } = source as { readonly httpVersion?: unknown };
  const major = typeof httpVersion === "string" && /^(?:http\/?|h)?(\d)/i.exec(httpVersion)?.[1];
  return major ? Number(major) : undefined;
}

function readRequest(
  request: FieldSource,
  lookup: HeaderLookup,
  cache: ValueCache | undefined,
): AnsweredRequest {
  const headers = new HeadersSnapshot(headersOf(request), lookup, cache);
  if (statusOf(request) !== undefined) {
    throwHeaderError(
      "The value of request is a response. Pass the request that the message answers.",
    );
  }
  return { headers, method: readMethod(request) };
}

/** A new `Response` has an empty URL, and a Node request has only a path. Both count as unknown. */
function urlOf(source: FieldSource | undefined): URL | undefined {
  const url = (source as { readonly url?: unknown } | undefined)?.url;
  return url && (typeof url === "string" || url instanceof URL) ? toUrl(`${url}`) : undefined;
}

function readUrlOption(url: unknown): URL {
  if (typeof url !== "string" && !(url instanceof URL)) {
    throwHeaderError(`The url must be a string or a URL, not ${describeType(url)}.`);
  }
  const parsed = toUrl(`${url}`);
  // The URL parser accepts localhost:3000, with the scheme "localhost" and no host.
  if (parsed?.host) return parsed;
  return throwHeaderError(
    `The url must be absolute, such as https://example.com/, not ${describeValue(`${url}`)}.`,
  );
}

/** Wraps a computation that several rules share, so that it runs once for each message. */
export function perMessage<Value extends object>(
  compute: (message: Message) => Value,
): (message: Message) => Value {
  const results = new WeakMap<Message, Value>();
  return (message) => {
    let result = results.get(message);
    if (!result) results.set(message, result = compute(message));
    return result;
  };
}
