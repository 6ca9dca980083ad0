import { headersOf, methodOf, type RecordSource } from "../../headers/core/source.ts";
import { ETag, LastModified } from "../../headers/fields/conditional/validators.ts";
import { AcceptRanges, ContentRange } from "../../headers/fields/ranges/content_range.ts";
import { layOutRanges } from "./byteranges.ts";
import { type Content, type ContentSource, sizeOf, toSource } from "./content.ts";
import { bodyOf, lengthOf, type Piece } from "./content_stream.ts";
import { evaluatePreconditions } from "./preconditions.ts";
import { type ByteRange, resolveRange } from "./ranges.ts";
import { type ServeOptions, successFields } from "./serve_options.ts";
import type { RequestSource } from "./validators.ts";
import { answerWithoutContent, BODY_DIGEST, removeMatching } from "./without_content.ts";

/** The most bytes by which the heads of its parts may make an answer larger than the content. */
const MAX_EXCESS = 1024;

/** What a success sends. */
interface Selection {
  readonly status: 200 | 206;
  readonly pieces: readonly Piece[];
  /** The field that says which parts they are. */
  readonly field?: readonly [name: string, text: string];
}

/**
 * The whole answer to a request for some content, at once:
 *
 * 1. The fields are `headers`, with ETag, Last-Modified (never in the future) and Accept-Ranges. The
 *    type is that in `headers`, else a Blob's own, else none.
 * 2. {@linkcode evaluatePreconditions} may give 304, as {@linkcode notModified} makes it, or 412.
 * 3. For a GET, {@linkcode resolveRange} may give 416, or 206. Several ranges are sent as
 *    multipart/byteranges, unless that is over 1 KiB larger than the content.
 * 4. Otherwise it is 200. The content is sent as given, with its exact Content-Length.
 *
 * 412 and 416 lose the fields that describe the content or let it be cached. A part is opened only
 * when it is read, and a cancel is passed on; HEAD, 304, 412 and 416 open nothing. If `slice` gives
 * too many or too few bytes, the body fails with a `HeaderError`.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-13.2.2
 *
 * @example
 * ```ts
 * import { serveContent } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * const request = new Request("https://example.com/", { headers: { range: "bytes=-5" } });
 * const response = serveContent(request, "Hello, world", { etag: '"v1"' });
 * assertEquals([response.status, await response.text()], [206, "world"]);
 * ```
 */
export function serveContent(
  request: RequestSource | RecordSource,
  content: ContentSource,
  options?: ServeOptions,
): Response;
/** The same for any content. In this union alone, the parameters of a `slice` would get no types. */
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
  headersOf(request);
  const source = toSource(content);
  const size = sizeOf(source);
  const headers = successFields(content, options);
  const target = { size, etag: ETag.get(headers), lastModified: LastModified.get(headers) };

  const unmet = evaluatePreconditions(request, target);
  if (unmet) return answerWithoutContent(unmet, headers);

  const takesRanges = AcceptRanges.get(headers)?.includes("bytes");
  const decision = takesRanges ? resolveRange(request, target) : undefined;
  if (decision?.status === 416) {
    const response = answerWithoutContent(416, headers);
    ContentRange.set(response, { size });
    return response;
  }

  const ranges = decision?.status === 206 ? decision.ranges : [];
  const { status, pieces, field } = select(ranges, size, headers.get("content-type"));
  if (field) headers.set(...field);
  if (status === 206) removeMatching(headers, BODY_DIGEST);
  headers.set("content-length", String(lengthOf(pieces)));
  const body = methodOf(request) === "HEAD" ? null : bodyOf(source, pieces);
  // Without `encodeBody`, workerd would apply the Content-Encoding a second time.
  const init = { status, headers, encodeBody: "manual" };
  return new Response(body, init);
}

function select(ranges: readonly ByteRange[], size: number, type: string | null): Selection {
  const whole: Selection = { status: 200, pieces: [{ start: 0, end: size }] };
  if (ranges.length === 0) return whole;
  if (ranges.length === 1) {
    const { start, end } = ranges[0]!;
    const field = ContentRange.entry({ start, end, size });
    return { status: 206, pieces: [{ start, end: end + 1 }], field };
  }
  const multipart = layOutRanges(ranges, size, type);
  if (lengthOf(multipart.pieces) > size + MAX_EXCESS) return whole;
  return { status: 206, pieces: multipart.pieces, field: ["content-type", multipart.type] };
}
