// What rules of several topics ask of a message.

import type { HeadersReader } from "../core/source.ts";
import { CacheControl, ContentType, Expires, Vary } from "../registry/built_in.ts";
import type { AnsweredRequest, Message } from "./message.ts";

/** Whether a field is there, readable or not. */
export function has({ headers }: { readonly headers: HeadersReader }, name: string): boolean {
  return typeof headers.get(name) === "string";
}

/** Whether a list of names holds one, in any letter case. */
export function lists(names: readonly string[] | undefined, name: string): boolean {
  const wanted = name.toLowerCase();
  return names?.some((one) => one.toLowerCase() === wanted) ?? false;
}

/** Whether a status is known, and is 2xx. */
export function isSuccess(status: number | undefined): boolean {
  return status !== undefined && status >= 200 && status < 300;
}

/** Whether a method is known, and is neither GET nor HEAD. */
export function isOtherThanGet(method: string | undefined): boolean {
  return method !== undefined && method !== "GET" && method !== "HEAD";
}

const LOOPBACK = /^(?:(?:.+\.)?localhost\.?|127(?:\.\d+){3}|\[::1\])$/;

/** Whether a URL is known, and travels in the clear. Browsers trust the machine that they run on. */
export function isInsecure(url: URL | undefined): boolean {
  return (url?.protocol === "http:" || url?.protocol === "ws:") && !LOOPBACK.test(url.hostname);
}

/** Whether a response is a page that a browser shows. */
export function isPage({ headers, status }: Message): boolean {
  return status === 200 && ContentType.get(headers)?.type === "text/html";
}

/** Whether a request is a CORS preflight. */
export function isPreflight(request: AnsweredRequest): boolean {
  return (request.method ?? "OPTIONS") === "OPTIONS" && has(request, "Origin") &&
    has(request, "Access-Control-Request-Method");
}

/** Whether caches tell responses apart by a field of the request. */
export function variesBy({ headers }: Message, name: string): boolean {
  const names = Vary.get(headers);
  return lists(names, name) || lists(names, "*");
}

/** Whether a shared cache is told that it may give the response to others without asking again. */
export function isSharedByCaches(message: Message): boolean {
  const { headers, direction, request, time } = message;
  if (direction === "request" || isOtherThanGet(request?.method)) return false;
  const cache = CacheControl.get(headers);
  if (cache?.noStore || cache?.noCache === true || cache?.private === true) return false;
  const lifetime = cache?.sMaxage ?? cache?.maxAge;
  if (lifetime !== undefined) return lifetime > 0;
  const expires = Expires.get(headers);
  return expires ? expires.getTime() > (time ?? 0) : cache?.public === true;
}
