import { headersOf, methodOf, type RecordSource } from "../../headers/core/source.ts";
import { ETag, LastModified } from "../../headers/fields/conditional/validators.ts";
import { ContentRange } from "../../headers/fields/ranges/content_range.ts";
import { AcceptRanges } from "../../headers/fields/ranges/accept_ranges.ts";
import { Range } from "../../headers/fields/ranges/range.ts";
import { isMissingBunFile, wouldBunApplyRange } from "./bun_file.ts";
import { buildMultipart } from "./byteranges.ts";
import { type Content, type ContentSource, sizeOf, toSource } from "./content.ts";
import { bodyOf, lengthOf, type Piece, streamPieces } from "./content_stream.ts";
import { evaluatePreconditions } from "./preconditions.ts";
import { type ByteRange, resolveRange } from "./ranges.ts";
import { type ServeOptions, successHeaders } from "./serve_options.ts";
import type { RequestSource } from "./validators.ts";
import { BODY_DIGEST_HEADERS, removeMatching, responseWithoutContent } from "./without_content.ts";

/**
 * A multipart body may exceed the content by this many bytes. Beyond that, a 200 is sent instead.
 */
const MAX_MULTIPART_OVERHEAD = 1024;

/** The status and body of a successful response. */
interface Selection {
  readonly status: 200 | 206;
  readonly pieces: readonly Piece[];
  /** The Content-Range or multipart Content-Type of a 206. */
  readonly header?: readonly [name: string, text: string];
}

/**
 * Builds the complete response to a request for a file or other content.
 *
 * 1. The headers are those in `headers`, plus ETag, Last-Modified, Accept-Ranges, and the
 *    Content-Type and Content-Disposition that `type`, `filename` and `inline` ask for. A
 *    Last-Modified in the future is sent as the current time, and a `lastModified` at the Unix
 *    epoch is ignored.
 * 2. If {@linkcode evaluatePreconditions} returns 304 or 412, that is the response.
 * 3. For a GET, {@linkcode resolveRange} may choose 206 or 416. Several ranges are sent as
 *    multipart/byteranges, unless that would be over 1 KiB larger than the content.
 * 4. Otherwise the response is a 200, with the unchanged content and its exact Content-Length.
 *
 * A `Bun.file` that does not exist gets 404. An error response omits the headers that describe the
 * content or allow caching.
 *
 * The content is opened only when the body is read, and is cancelled if the client disconnects. If
 * `slice` returns too many or too few bytes, the body fails with a `HeaderError`.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-13.2.2
 *
 * @example
 * ```ts
 * import { serveContent } from "@fieldwork/headers/negotiation";
 * import { assertEquals } from "@std/assert";
 *
 * const request = new Request("https://example.com/", { headers: { range: "bytes=-5" } });
 * const response = serveContent(request, "Hello, world", { type: "text/plain", etag: '"v1"' });
 * assertEquals([response.status, await response.text()], [206, "world"]);
 * ```
 */
export function serveContent(
  request: RequestSource | RecordSource,
  content: ContentSource,
  options?: ServeOptions,
): Response;
/**
 * Accepts any content. The first overload exists so that the parameters of `slice` are inferred.
 */
export function serveContent(
  request: RequestSource | RecordSource,
  content: Content,
  options?: ServeOptions,
): Response;
export function serveContent(
  request: RequestSource | RecordSource,
  content: Content,
  options?: ServeOptions,
): Response {
  const requestHeaders = headersOf(request);
  const source = toSource(content);
  const size = sizeOf(source);
  const headers = successHeaders(content, options);
  if (isMissingBunFile(content)) {
    removeMatching(headers, /^(?:etag|last-modified|accept-ranges)$/);
    return responseWithoutContent(404, headers);
  }

  const validators = { etag: ETag.get(headers), lastModified: LastModified.get(headers) };
  const conditionalStatus = evaluatePreconditions(request, validators);
  if (conditionalStatus) return responseWithoutContent(conditionalStatus, headers);

  const usesRanges = AcceptRanges.get(headers)?.includes("bytes") &&
    !asksForStartOfEmptyContent(request, size);
  const decision = usesRanges ? resolveRange(request, { size, ...validators }) : undefined;
  if (decision?.status === 416) {
    const response = responseWithoutContent(416, headers);
    ContentRange.set(response, { size });
    return response;
  }

  const ranges = decision?.status === 206 ? decision.ranges : [];
  const { status, pieces, header } = selectPieces(ranges, size, headers.get("content-type"));
  if (header) headers.set(...header);
  if (status === 206) removeMatching(headers, BODY_DIGEST_HEADERS);
  headers.set("content-length", String(lengthOf(pieces)));

  // Without `encodeBody`, workerd would apply the Content-Encoding a second time.
  const init = { status, headers, encodeBody: "manual" };
  if (methodOf(request) === "HEAD") return new Response(null, init);
  const mustStream = status === 200 && wouldBunApplyRange(content, requestHeaders, headers);
  return new Response(mustStream ? streamPieces(source, pieces) : bodyOf(source, pieces), init);
}

/**
 * Media players and download managers start every download with a range such as `bytes=0-`. A 416
 * would make them report an error for an empty file, so the range is ignored.
 */
function asksForStartOfEmptyContent(request: RequestSource | RecordSource, size: number): boolean {
  return size === 0 && Boolean(Range.get(request)?.ranges.some(({ start }) => start === 0));
}

function selectPieces(ranges: readonly ByteRange[], size: number, type: string | null): Selection {
  const whole: Selection = { status: 200, pieces: [{ start: 0, end: size }] };
  if (ranges.length === 0) return whole;
  if (ranges.length === 1) {
    const { start, end } = ranges[0]!;
    const header = ContentRange.entry({ start, end, size });
    return { status: 206, pieces: [{ start, end: end + 1 }], header };
  }
  const multipart = buildMultipart(ranges, size, type);
  if (lengthOf(multipart.pieces) > size + MAX_MULTIPART_OVERHEAD) return whole;
  return { status: 206, pieces: multipart.pieces, header: ["content-type", multipart.type] };
}
