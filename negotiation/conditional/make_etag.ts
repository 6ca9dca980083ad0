import { freeze } from "../../internal/data.ts";
import { throwHeaderError } from "../../internal/errors.ts";
import type { DateInit } from "../../encoding/dates/dates.ts";
import { formatInteger } from "../../encoding/text/numbers.ts";
import type { EntityTag } from "../../headers/fields/conditional/entity_tag.ts";
import { type Content, type ContentSource, toSource } from "./content.ts";
import { streamPieces } from "./content_stream.ts";
import { hashETag } from "./hash_etag.ts";
import { isGiven, modificationTime, normalizeState } from "./validators.ts";

/** The properties from which {@linkcode makeWeakETag} builds a tag. A `File` has both. */
export interface FileVersion {
  /** The size in bytes. */
  readonly size: number;
  /** When the file last changed. */
  readonly lastModified: DateInit;
}

const FILE_PROPERTIES = ["size", "lastModified"];
const HEX = 16;

/**
 * Creates a strong ETag from the SHA-256 of the content, in base64url without padding. WebCrypto
 * needs all the bytes in memory, so cache the result, or use {@linkcode makeWeakETag} for a large
 * file.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-8.8.3.1
 *
 * @example
 * ```ts
 * import { makeETag } from "@fieldwork/headers/negotiation";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(await makeETag("abc"), { tag: "ungWv48Bz-pBQUDeXa4iI7ADYaOWF3qctBD_YfIAFa0", weak: false });
 * ```
 */
export function makeETag(content: ContentSource): Promise<EntityTag>;
/**
 * Accepts any content. The first overload exists so that the parameters of `slice` are inferred.
 */
export function makeETag(content: Content): Promise<EntityTag>;
export async function makeETag(content: Content): Promise<EntityTag> {
  const source = toSource(content);
  return hashETag(source instanceof Uint8Array ? source : await readAll(source));
}

async function readAll(source: ContentSource): Promise<Uint8Array> {
  const stream = streamPieces(source, [{ start: 0, end: source.size }]);
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/**
 * Creates a weak ETag from a file's size and modification time in milliseconds, both in
 * hexadecimal. It does not read the content. A weak tag never satisfies If-Match or If-Range, so
 * also pass `lastModified` to `serveContent`.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-8.8.1
 *
 * @example
 * ```ts
 * import { makeWeakETag } from "@fieldwork/headers/negotiation";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(makeWeakETag({ size: 255, lastModified: new Date(4096) }), { tag: "ff-1000", weak: true });
 * ```
 */
export function makeWeakETag(file: FileVersion): EntityTag {
  const { size, lastModified } = normalizeState(file, FILE_PROPERTIES);
  formatInteger(size, "size");
  if (!isGiven(lastModified)) {
    throwHeaderError("lastModified is missing. Pass a date, such as the file's mtime.");
  }
  // A File's `lastModified` is always in milliseconds, even if it is small enough to look like
  // seconds.
  const time = modificationTime(
    file instanceof Blob ? new Date(lastModified as number) : lastModified,
  );
  return freeze({ tag: `${size.toString(HEX)}-${time.toString(HEX)}`, weak: true });
}
