import { freeze } from "../../internal/data.ts";
import { sha256OfBytes } from "../../internal/sha256.ts";
import { encodeBase64Url } from "../../encoding/text/base64.ts";
import type { EntityTag } from "../../headers/fields/conditional/entity_tag.ts";

/** Up to this size, hashing directly is faster than WebCrypto's round trip to another thread. */
const MAX_SYNC_HASH_BYTES = 1024;

/** Returns the strong ETag of some bytes, which is their SHA-256 in base64url without padding. */
export function hashETag(bytes: Uint8Array): EntityTag | Promise<EntityTag> {
  if (bytes.length <= MAX_SYNC_HASH_BYTES) return toEntityTag(sha256OfBytes(bytes));
  return crypto.subtle.digest("SHA-256", bytes as BufferSource)
    .then((digest) => toEntityTag(new Uint8Array(digest)));
}

function toEntityTag(digest: Uint8Array): EntityTag {
  return freeze({ tag: encodeBase64Url(digest), weak: false });
}
