// Fields that are in the wrong place, or out of use.

import * as field from "../built_in.ts";
import { REQUEST_ONLY, RESPONSE_ONLY } from "../registry/list.ts";
import type { FieldLike } from "../registry/types.ts";
import type { Message } from "./message.ts";

/** Each deprecated field, with the one that took its place. */
const DEPRECATED: readonly (readonly [old: FieldLike, successor?: FieldLike])[] = [
  [field.AcceptCharset],
  [field.ContentBase, field.ContentLocation],
  [field.ContentMD5, field.ContentDigest],
  [field.DeviceMemory, field.SecCHDeviceMemory],
  [field.Digest, field.ReprDigest],
  [field.DNT, field.SecGPC],
  [field.ExpectCT],
  [field.Pragma, field.CacheControl],
  [field.ReportTo, field.ReportingEndpoints],
  [field.Tk],
  [field.WantDigest, field.WantReprDigest],
  [field.Warning],
  [field.XXSSProtection, field.ContentSecurityPolicy],
];

/** Reports a field, given by its canonical name, that is deprecated or goes the wrong way. */
export function lintUsage(message: Message, name: string): void {
  const { status, isRequest, report } = message;
  const misplaced = isRequest ? RESPONSE_ONLY : status === undefined ? [] : REQUEST_ONLY;
  if (misplaced.some((known) => known.name === name)) {
    report(
      name,
      "warning",
      "wrong-direction",
      `means nothing in a ${isRequest ? "request" : "response"}; remove it`,
    );
  }
  const [old, successor] = DEPRECATED.find(([known]) => known.name === name) ?? [];
  if (old && !isStillOfUse(message, old, successor)) {
    report(
      name,
      "warning",
      "deprecated",
      `is deprecated; ${successor ? `use ${successor.name}` : "remove it"}`,
    );
  }
}

function isStillOfUse(
  { headers, status }: Message,
  old: FieldLike,
  successor?: FieldLike,
): boolean {
  // 0 turns off a harmful filter in old browsers, and NEL knows no other way to name an endpoint.
  if (old === field.XXSSProtection) return headers.get(old.name) === "0";
  if (old === field.ReportTo) return !!field.NEL.get(headers);
  // Browsers send these beside their successors, which nobody can mend.
  return status === undefined && (old === field.Pragma || old === field.DeviceMemory) &&
    !!successor?.get(headers);
}
