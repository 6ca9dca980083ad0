import { expectText } from "../../../internal/expect.ts";
import { throwHeaderError } from "../../../internal/errors.ts";
import {
  type FieldSource,
  type HeadersSource,
  type HeadersTarget,
  readHeader,
  type RecordSource,
} from "../../core/source.ts";
import { ContentType } from "./content_type.ts";
import type { MediaType } from "./media_type.ts";

/**
 * Returns the type and subtype in Content-Type, or the fallback if there is none.
 *
 * @example
 * ```ts
 * import { getMediaType } from "@fieldwork/headers/content";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getMediaType(new Headers(), "text/plain"), "text/plain");
 * ```
 */
export function getMediaType(from: FieldSource, fallback: string): string;
/** Returns the type and subtype in Content-Type, if there is one. */
export function getMediaType(from: FieldSource, fallback?: string): string | undefined;
export function getMediaType(from: FieldSource, fallback?: string): string | undefined {
  return ContentType.get(from)?.type ?? fallback;
}

/**
 * Returns the charset in Content-Type, in lower case.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-8.3.2
 *
 * @example
 * ```ts
 * import { getCharset } from "@fieldwork/headers/content";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getCharset(new Headers({ "content-type": "text/html; charset=UTF-8" })), "utf-8");
 * ```
 */
export function getCharset(from: FieldSource): string | undefined {
  return ContentType.get(from)?.params.charset?.toLowerCase();
}

/**
 * Sets or removes the charset in Content-Type. Throws `HeaderError` if there is no Content-Type.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-8.3.2
 *
 * @example
 * ```ts
 * import { setCharset } from "@fieldwork/headers/content";
 * import { assertEquals } from "@std/assert";
 *
 * const headers = new Headers({ "content-type": "text/html" });
 * setCharset(headers, "utf-8");
 * assertEquals(headers.get("content-type"), "text/html; charset=utf-8");
 * ```
 */
export function setCharset(on: HeadersTarget, charset: string | undefined): void {
  setTypeParameter(on, "charset", charset);
}

/**
 * Returns the multipart boundary in Content-Type.
 * @see https://www.rfc-editor.org/rfc/rfc2046#section-5.1.1
 *
 * @example
 * ```ts
 * import { getBoundary } from "@fieldwork/headers/content";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getBoundary(new Headers({ "content-type": 'multipart/mixed; boundary="a b"' })), "a b");
 * ```
 */
export function getBoundary(from: FieldSource): string | undefined {
  return ContentType.get(from)?.params.boundary;
}

/**
 * Sets or removes the boundary in Content-Type. Throws `HeaderError` if there is no Content-Type,
 * or if the boundary is invalid.
 * @see https://www.rfc-editor.org/rfc/rfc2046#section-5.1.1
 *
 * @example
 * ```ts
 * import { setBoundary } from "@fieldwork/headers/content";
 * import { assertEquals } from "@std/assert";
 *
 * const headers = new Headers({ "content-type": "multipart/mixed" });
 * setBoundary(headers, "x1");
 * assertEquals(headers.get("content-type"), "multipart/mixed; boundary=x1");
 * ```
 */
export function setBoundary(on: HeadersTarget, boundary: string | undefined): void {
  if (
    boundary !== undefined &&
    (!/^[\w'()+,./:=? -]{1,70}$/.test(expectText(boundary)) || boundary.endsWith(" "))
  ) {
    throwHeaderError(
      "A boundary must be 1 to 70 letters, digits or '()+_,-./:=? characters. makeBoundary creates a valid one.",
      undefined,
      ContentType.name,
    );
  }
  setTypeParameter(on, "boundary", boundary);
}

function setTypeParameter(on: HeadersTarget, name: string, value: string | undefined): void {
  if (value === undefined && !ContentType.get(on)) return;
  if (!readHeader(on, ContentType.name)) {
    throwHeaderError(
      `The header is missing. Set it before you set its ${name}.`,
      "missing",
      ContentType.name,
    );
  }
  const { type, params } = ContentType.require(on);
  ContentType.set(on, { type, params: { ...params, [name]: value } });
}

/**
 * Creates a random multipart boundary that needs no quotes.
 * @see https://www.rfc-editor.org/rfc/rfc2046#section-5.1.1
 *
 * @example
 * ```ts
 * import { isToken } from "@fieldwork/headers/encoding";
 * import { makeBoundary } from "@fieldwork/headers/content";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isToken(makeBoundary()), true);
 * ```
 */
export function makeBoundary(): string {
  return crypto.randomUUID();
}

/** A message with a Content-Type, or a media type as a string or a parsed value. */
export type MediaTypeSource = HeadersSource | string | Pick<MediaType, "type">;

function typeOf(from: MediaTypeSource | RecordSource): string {
  if (typeof from === "string") return ContentType.parse(from)?.type ?? "";
  const { type, headers, get } = (from ?? {}) as Record<string, unknown>;
  // A `Response` has a `type` too.
  const isValue = typeof type === "string" && headers === undefined && get === undefined;
  // The `type` of a `Blob` may have parameters.
  return isValue ? typeOf(type) : getMediaType(from as FieldSource, "");
}

/**
 * Whether the media type is `text/*`.
 *
 * @example
 * ```ts
 * import { isText } from "@fieldwork/headers/content";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([isText("text/csv"), isText("image/png")], [true, false]);
 * ```
 */
export function isText(from: MediaTypeSource | RecordSource): boolean {
  return typeOf(from).startsWith("text/");
}

/**
 * Whether the media type is HTML or XHTML.
 *
 * @example
 * ```ts
 * import { isHtml } from "@fieldwork/headers/content";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isHtml("text/html; charset=utf-8"), true);
 * ```
 */
export function isHtml(from: MediaTypeSource | RecordSource): boolean {
  return typeOf(from) === "text/html" || isXhtml(from);
}

/**
 * Whether the media type is XHTML, the WAP profile included.
 *
 * @example
 * ```ts
 * import { isXhtml } from "@fieldwork/headers/content";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isXhtml("application/xhtml+xml"), true);
 * ```
 */
export function isXhtml(from: MediaTypeSource | RecordSource): boolean {
  return /^application\/(?:vnd\.wap\.)?xhtml\+xml$/.test(typeOf(from));
}

/**
 * Whether the media type is XML, or ends in `+xml`.
 * @see https://mimesniff.spec.whatwg.org/#xml-mime-type
 *
 * @example
 * ```ts
 * import { isXml } from "@fieldwork/headers/content";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isXml("image/svg+xml"), true);
 * ```
 */
export function isXml(from: MediaTypeSource | RecordSource): boolean {
  return /^(?:text|application)\/xml$|\+xml$/.test(typeOf(from));
}

/**
 * Whether the media type is JSON, or ends in `+json`.
 * @see https://mimesniff.spec.whatwg.org/#json-mime-type
 *
 * @example
 * ```ts
 * import { isJson } from "@fieldwork/headers/content";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(isJson(Response.json({})), true);
 * ```
 */
export function isJson(from: MediaTypeSource | RecordSource): boolean {
  return /^(?:text|application)\/json$|\+json$/.test(typeOf(from));
}
