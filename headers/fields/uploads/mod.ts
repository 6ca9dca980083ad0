/**
 * Uploads that can be resumed: the fields of tus, and of the IETF's draft.
 *
 * @example
 * ```ts
 * import { UploadMetadata } from "@fieldwork/headers/uploads";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(UploadMetadata.format({ filename: "café.txt" }), "filename Y2Fmw6kudHh0");
 * ```
 *
 * @module
 */

export * from "./extra.ts";
