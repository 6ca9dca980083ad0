import { refuse } from "../../encoding/base/problem.ts";
import { type DateInit, toDate } from "../../encoding/dates/dates.ts";
import { blame } from "../../headers/core/blame.ts";
import type { HeadersSource } from "../../headers/core/source.ts";
import {
  type EntityTag,
  type EntityTagInit,
  parseEntityTag,
} from "../../headers/fields/conditional/entity_tag.ts";

/** A `Request`, or its headers alone, which count as a GET. */
export type RequestSource = HeadersSource & { readonly method?: string };

/** What identifies the current version of a representation. */
export interface Validators {
  /** Its entity tag, as a value or as wire text. */
  readonly etag?: EntityTagInit | string | null | undefined;
  /** When it last changed. Fractions of a second do not count, as HTTP dates have none. */
  readonly lastModified?: DateInit | null | undefined;
}

/** Whether a tag from a request is the current one; a strong comparison takes no weak tag. */
export function isCurrentTag(sent: EntityTag, { etag }: Validators, strong: boolean): boolean {
  if (etag === undefined || etag === null) return false;
  const current = typeof etag === "string"
    ? parseEntityTag(etag) ?? refuse("expected an entity tag", undefined, "ETag")
    : etag;
  return sent.tag === current.tag && !(strong && (sent.weak || current.weak));
}

/** The milliseconds by which the last change is later than `date`, if both are known. */
export function changedAfter(
  date: Date | undefined,
  { lastModified }: Validators,
): number | undefined {
  if (lastModified === undefined || lastModified === null || !date) return undefined;
  try {
    return Math.floor(toDate(lastModified).getTime() / 1000) * 1000 - date.getTime();
  } catch (error) {
    return blame("Last-Modified", error);
  }
}
