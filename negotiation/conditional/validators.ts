// Validators are the values that identify one version of a resource: its ETag and its Last-Modified
// date. This file checks those that a caller passes, and compares them with a request's.

import { isArray } from "../../internal/data.ts";
import { describeType } from "../../internal/excerpt.ts";
import { throwHeaderError } from "../../internal/errors.ts";
import { parseOrThrow } from "../../internal/report.ts";
import { type DateInit, toTimestamp } from "../../encoding/dates/dates.ts";
import { isRecord } from "../../internal/expect.ts";
import { normalizeKeys } from "../../internal/keys.ts";
import { checkOptions } from "../../internal/options.ts";
import { rethrowForField } from "../../headers/core/rethrow.ts";
import { factsOf } from "../../headers/core/facts.ts";
import type { HeadersSource } from "../../headers/core/source.ts";
import {
  type EntityTag,
  type EntityTagInit,
  parseEntityTag,
} from "../../headers/fields/conditional/entity_tag.ts";
import { ETag } from "../../headers/fields/conditional/validators.ts";

/** A `Request`, or only its headers, in which case the method is GET. */
export type RequestSource = HeadersSource & { readonly method?: string };

/** The values that identify the current version of a resource. */
export interface Validators {
  /** The entity tag, as an object or as the text of an ETag header. */
  readonly etag?: EntityTagInit | string | null | undefined;
  /**
   * When the resource last changed. Fractions of a second are ignored, because HTTP dates have
   * none.
   */
  readonly lastModified?: DateInit | null | undefined;
}

const SECOND = 1000;

/** Errors need only the name of this header, so its parser is not imported. */
const LAST_MODIFIED = { name: "Last-Modified" };

/**
 * Fewer seconds than this would be a date before March 1973, so such a number is not in seconds.
 */
const MIN_PLAUSIBLE_EPOCH_SECONDS = 1e8;

/**
 * A caller may pass a whole database row. These columns resemble `etag`, but are not misspellings.
 */
const UNRELATED_PROPERTIES = ["tag", "eta"];

/** Checks whether an optional value is present. `isStored && tag` evaluates to `false` for none. */
export function isGiven<Value>(value: Value): value is NonNullable<Value> {
  return value !== undefined && value !== null && value !== false;
}

/**
 * Validates a resource's state, and corrects the letter case of its property names to that of
 * `keys`.
 *
 * If the only validator has the wrong type, this throws at once, because no condition could ever be
 * evaluated. Any other invalid validator throws only when a request needs it. It may be bad data
 * for one file or from an upstream server, and other requests can be answered correctly without it.
 */
export function normalizeState<State extends Validators>(
  given: State,
  keys: readonly string[],
): State {
  const mistake = describeWrongState(given);
  if (mistake) throwHeaderError(`The resource must be { ${keys.join(", ")} }, not ${mistake}`);
  const state = normalizeKeys(given, keys);
  // `normalizeKeys` returns a copy only if there is an unknown name, which may be a misspelling.
  if (state !== given && isRecord(given)) {
    const names = [...keys, ...UNRELATED_PROPERTIES];
    checkOptions(state as Record<string, unknown>, { names, ignoreUnrelated: true });
  }
  const { etag, lastModified } = state;
  if (!isGiven(lastModified) && isGiven(etag) && typeof etag !== "string") toEntityTag(etag);
  if (!isGiven(etag) && isGiven(lastModified) && !hasTypeOfDate(lastModified)) {
    modificationTime(lastModified);
  }
  return state;
}

/**
 * Describes a value that is commonly passed by mistake instead of a state, and says how to fix it.
 */
function describeWrongState(given: unknown): string | undefined {
  if (typeof given !== "object" || given === null || isArray(given)) {
    return `${describeType(given)}.`;
  }
  if ("etag" in given || "lastModified" in given || "size" in given) return undefined;
  if (given instanceof Promise) return "a Promise. You need to await it.";
  if (given instanceof Date) return "a Date. Pass it as lastModified.";
  if (given instanceof Response || given instanceof Headers) {
    return `${describeType(given)}. Read the values with ETag.get and LastModified.get.`;
  }
  const isTag = "tag" in given &&
    Object.keys(given).every((key) => key === "tag" || key === "weak");
  return isTag ? "an entity tag. Pass it as etag." : undefined;
}

function hasTypeOfDate(value: DateInit): boolean {
  if (typeof value !== "object") return typeof value === "string" || typeof value === "number";
  return "getTime" in value || "epochSeconds" in value || "epochMilliseconds" in value;
}

/** Throws for a promise, such as a result of `makeETag` that the caller forgot to await. */
export function expectAwaited<Value>(value: Value, field: string): Value {
  return value instanceof Promise
    ? throwHeaderError("The value is a Promise. You need to await it.", undefined, field)
    : value;
}

function toEntityTag(etag: EntityTagInit | string): EntityTagInit {
  if (typeof etag !== "string") {
    return typeof etag.tag === "string"
      ? etag
      : ETag.parse(ETag.format(expectAwaited(etag, ETag.name)))!;
  }
  try {
    return parseEntityTag(etag) ?? parseOrThrow(parseEntityTag, etag);
  } catch (error) {
    return rethrowForField(factsOf(ETag), error);
  }
}

/** Converts a `lastModified` value to epoch milliseconds. */
export function modificationTime(lastModified: DateInit): number {
  // The `mtimeMs` of a file from a reproducible build is 0 or 1000, which `toTimestamp` mistakes for
  // seconds.
  const isNearEpoch = typeof lastModified === "number" && lastModified >= 0 &&
    lastModified < MIN_PLAUSIBLE_EPOCH_SECONDS;
  if (isNearEpoch) return Math.floor(lastModified);
  try {
    return toTimestamp(expectAwaited(lastModified, LAST_MODIFIED.name));
  } catch (error) {
    return rethrowForField(LAST_MODIFIED, error);
  }
}

/**
 * Checks whether a request's tag is the current one. In a strong comparison, weak tags never match.
 */
export function isCurrentTag(sent: EntityTag, { etag }: Validators, strong: boolean): boolean {
  if (!isGiven(etag)) return false;
  const current = toEntityTag(etag);
  return sent.tag === current.tag && !(strong && (sent.weak || current.weak));
}

/** Returns how long after `date` the resource changed, or `undefined` if either time is unknown. */
export function millisecondsModifiedAfter(
  date: Date | undefined,
  { lastModified }: Validators,
): number | undefined {
  if (!isGiven(lastModified) || !date) return undefined;
  return Math.floor(modificationTime(lastModified) / SECOND) * SECOND - date.getTime();
}
