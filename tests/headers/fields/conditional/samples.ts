import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

export const CONDITIONAL: readonly FieldSamples[] = [
  // RFC 9110
  samplesOf(
    field.ETag,
    ['"xyzzy"', { tag: "xyzzy", weak: false }],
    ['W/"xyzzy"', { tag: "xyzzy", weak: true }],
    ['""', { tag: "", weak: false }],
  ),
  samplesOf(
    field.LastModified,
    ["Tue, 15 Nov 1994 12:45:26 GMT", new Date("1994-11-15T12:45:26Z")],
  ),
  samplesOf(
    field.IfMatch,
    ['"xyzzy", "r2d2xxxx"', [{ tag: "xyzzy", weak: false }, { tag: "r2d2xxxx", weak: false }]],
    ["*", "*"],
  ),
  samplesOf(field.IfNoneMatch, ['W/"xyzzy"', [{ tag: "xyzzy", weak: true }]], ["*", "*"]),
  samplesOf(
    field.IfModifiedSince,
    ["Sat, 29 Oct 1994 19:43:31 GMT", new Date("1994-10-29T19:43:31Z")],
  ),
  samplesOf(
    field.IfUnmodifiedSince,
    ["Sat, 29 Oct 1994 19:43:31 GMT", new Date("1994-10-29T19:43:31Z")],
  ),
  samplesOf(
    field.IfRange,
    ['"xyzzy"', { tag: "xyzzy", weak: false }],
    ["Sat, 29 Oct 1994 19:43:31 GMT", new Date("1994-10-29T19:43:31Z")],
  ),
];
