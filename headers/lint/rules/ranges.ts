// Partial responses against their own fields and against the request, by RFC 9110 section 14.

import type { RangeSpec } from "../../fields/ranges/range.ts";
import {
  AcceptRanges,
  ContentLength,
  ContentRange,
  ContentType,
  ETag,
  IfRange,
  LastModified,
  Range,
} from "../../registry/built_in.ts";
import type { Message } from "../message.ts";
import { has, lists } from "../questions.ts";
import type { Rule } from "../rule.ts";

const wrongForm: Rule = {
  code: "range-status-mismatch",
  level: "error",
  summary: "a 206 names no range, or a 416 names one",
  *check(message) {
    const { headers, status } = message;
    const part = ContentRange.get(headers);
    const field = ContentRange;
    if (status === 206 && part && part.start === undefined) {
      yield {
        field,
        fault: "names no range, so clients cannot place this 206",
        cure: "give first-last/size, or send 416",
      };
    }
    if (status === 416 && part?.start !== undefined) {
      yield {
        field,
        fault: "names a range, though a 416 holds none",
        cure: "write */ and the size",
        level: "warning",
      };
    }
    if (status === 206 && part && ContentType.get(headers)?.type === "multipart/byteranges") {
      yield {
        field,
        fault: "makes clients take several parts for one",
        cure: "send it in each part only",
        level: "warning",
      };
    }
    if (status === 206 && has(message, field.name) && lists(AcceptRanges.get(headers), "none")) {
      yield {
        field: AcceptRanges,
        fault: "is none in a 206, so clients ask for no more ranges",
        cure: "write bytes",
        level: "warning",
      };
    }
  },
};

const lengthMismatch: Rule = {
  code: "range-length-mismatch",
  level: "error",
  summary: "the Content-Length of a 206 is not the length of its range",
  *check({ headers, status }) {
    const { unit, start, end } = ContentRange.get(headers) ?? {};
    const length = ContentLength.get(headers);
    if (status !== 206 || unit !== "bytes" || start === undefined || end === undefined) return;
    const spanned = end - start + 1;
    if (length === undefined || length === spanned) return;
    yield {
      field: ContentLength,
      fault:
        `is ${length}, but Content-Range spans ${spanned} bytes, so clients drop the part or wait for more`,
      cure: "give the length of the part, whose last byte is included",
    };
  },
};

/** The ranges of bytes that the request asked for. */
function askedRanges({ request }: Message): readonly RangeSpec[] {
  const range = request && Range.get(request.headers);
  return range?.unit === "bytes" ? range.ranges : [];
}

/** Where a range starts in content of some size; `undefined` if that depends on an unknown size. */
function firstByte({ start, suffix }: RangeSpec, size: number | undefined): number | undefined {
  if (suffix === undefined) return start;
  return size === undefined ? undefined : Math.max(0, size - suffix);
}

const notAsRequested: Rule = {
  code: "range-not-as-requested",
  level: "warning",
  summary: "a 206 holds another range than was asked for, or a 416 refuses one that fits",
  *check(message) {
    const { headers, status } = message;
    const asked = askedRanges(message);
    const [first] = asked;
    if (!first) return;
    const { start, end = 0, size } = ContentRange.get(headers) ?? {};
    const field = ContentRange;
    if (status === 206 && start !== undefined) {
      // A server may send less than was asked for, and may join several ranges.
      const startsRight = asked.some((range) => (firstByte(range, size) ?? start) === start);
      const endsRight = asked.some((range) => end <= (range.end ?? Infinity));
      if (startsRight && endsRight) return;
      yield {
        field,
        fault:
          `holds bytes ${start}-${end}, which is not what Range asked for, so clients refuse or misplace them`,
        cure: "send the range of the request",
      };
    } else if (
      status === 206 && asked.length === 1 &&
      ContentType.get(headers)?.type === "multipart/byteranges"
    ) {
      yield {
        field: ContentType,
        fault: "is multipart for a single range, which clients do not expect",
        cure: "send the range itself, with Content-Range",
      };
    } else if (
      status === 416 && size !== undefined && asked.length === 1 && firstByte(first, size)! < size
    ) {
      yield {
        field,
        fault:
          `gives a size of ${size}, which the range starts within, so this 416 stops a valid download`,
        cure: "send 206, and cut the range at the end",
      };
    }
  },
};

/** Whether a response shows that it is not the version that If-Range names. */
function isOtherVersion({ headers, request }: Message): boolean {
  const held = request && IfRange.get(request.headers);
  if (!held) return false;
  if (held instanceof Date) return (LastModified.get(headers) ?? held).getTime() !== held.getTime();
  const current = ETag.get(headers) ?? held;
  return held.weak || current.weak || current.tag !== held.tag;
}

const ifRangeIgnored: Rule = {
  code: "if-range-ignored",
  level: "error",
  summary: "a 206 is of another version than If-Range names",
  *check(message) {
    if (message.status !== 206 || !isOtherVersion(message)) return;
    yield {
      field: IfRange,
      fault: "is no strong match for this response, so the client may join parts of two versions",
      cure: "send the whole content, with 200",
    };
  },
};

export const RANGE_RULES: readonly Rule[] = [
  wrongForm,
  lengthMismatch,
  notAsRequested,
  ifRangeIgnored,
];
