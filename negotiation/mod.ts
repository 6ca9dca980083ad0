/**
 * Choosing a response: its type, language, coding and charset, whole variants, preconditions and
 * ranges.
 *
 * @example
 * ```ts
 * import { negotiateLanguage } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(negotiateLanguage(new Headers({ "accept-language": "fr-CH" }), ["en", "fr"]), "fr");
 * ```
 *
 * @module
 */

export { negotiateCharset, rankCharsets } from "./charset.ts";
export { negotiateEncoding, rankEncodings } from "./encoding.ts";
export { negotiateLanguage, rankLanguages } from "./language.ts";
export { evaluatePreconditions, type ResourceState } from "./preconditions.ts";
export { rankByQuality, sortByQuality, type SortOptions } from "./quality.ts";
export { type ByteRange, type RangeDecision, type RangeTarget, resolveRange } from "./ranges.ts";
export { negotiateType, rankTypes } from "./type.ts";
export type { RequestSource, Validators } from "./validators.ts";
export { negotiate, type Negotiated, type Variant } from "./variants.ts";
