// Compares digest headers with a body. `verifyDigest` and `verifyMessage` share these functions.

import { toByteString } from "../../../encoding/text/bytes.ts";
import { throwHeaderError } from "../../../internal/errors.ts";
import { wasDecodedByFetch } from "../../core/fetched/decoded_body.ts";
import { type FieldSource, headersOf, readHeader, statusOf } from "../../core/source.ts";
import { requireDictionary } from "./strict_dictionary.ts";

/** The algorithms that RFC 9530 considers secure against forgery. */
export type DigestAlgorithm = "sha-256" | "sha-512";

/** Every {@linkcode DigestAlgorithm}. */
export const DIGEST_ALGORITHMS: readonly DigestAlgorithm[] = ["sha-256", "sha-512"];

/** Checks whether a digest with this algorithm is verified. Other algorithms are ignored. */
export function isDigestAlgorithm(name: string): name is DigestAlgorithm {
  return DIGEST_ALGORITHMS.includes(name as DigestAlgorithm);
}

/** Hashes some bytes. */
export async function hash(
  algorithm: DigestAlgorithm,
  bytes: BufferSource,
): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await crypto.subtle.digest(algorithm.toUpperCase(), bytes));
}

/** Throws `digest-mismatch` unless `digest`, a byte string from `header`, is the hash of the body. */
export async function expectDigest(
  message: FieldSource,
  header: string,
  algorithm: DigestAlgorithm,
  digest: string,
  body: BufferSource,
): Promise<void> {
  // A digest is not a secret, so the comparison does not need to take constant time.
  if (digest === toByteString(await hash(algorithm, body))) return;
  const fix = wasDecodedByFetch(message)
    ? "fetch decompressed this response, so request it with Accept-Encoding: identity."
    : "Pass the bytes as they were sent, before any decoding.";
  throwHeaderError(
    `The ${algorithm} digest does not match the body. ${fix}`,
    "digest-mismatch",
    header,
  );
}

/**
 * Verifies every sha-256 and sha-512 member of a digest header, and throws if one is wrong. Returns
 * false if the header is absent or has no such member.
 */
export async function checkDigestHeader(
  message: FieldSource,
  header: string,
  body: BufferSource,
): Promise<boolean> {
  if (!readHeader(message, header)) return false;
  const members = requireDictionary(message, header, "digest");
  const algorithms = DIGEST_ALGORITHMS.filter((algorithm) => members[algorithm]);
  for (const algorithm of algorithms) {
    const member = members[algorithm]!;
    if (member.type !== "bytes") {
      throwHeaderError(
        `The ${algorithm} digest is malformed. The sender must write base64 between colons.`,
        "malformed-digest",
        header,
      );
    }
    await expectDigest(message, header, algorithm, toByteString(member.value), body);
  }
  return algorithms.length > 0;
}

/** A response with one of these statuses has no body, or only a part of the representation. */
const INCOMPLETE_STATUSES: readonly unknown[] = [204, 205, 206, 304];

/** Checks whether a message's body is the whole representation, which Repr-Digest describes. */
export function hasWholeRepresentation(message: FieldSource): boolean {
  const headers = headersOf(message);
  const isRange = headers.get("content-range") ||
    /^multipart\/byteranges/i.test(headers.get("content-type") ?? "");
  const isPartOfUpload = headers.get("upload-offset") || headers.get("upload-complete") === "?0";
  return !isRange && !isPartOfUpload && !INCOMPLETE_STATUSES.includes(statusOf(message));
}
