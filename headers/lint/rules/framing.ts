// Where a message ends, what is for one hop only, and what is too large. See RFC 9112 sections 6 and 9.

import { linesOf } from "../../core/lines.ts";
import { Connection, Trailer, TransferEncoding } from "../../registry/built_in.ts";
import { MAX_UNKNOWN_FIELDS } from "../limits.ts";
import { has, lists } from "../questions.ts";
import type { Rule } from "../rule.ts";

const lengthWithTransferEncoding: Rule = {
  code: "length-with-transfer-encoding",
  level: "error",
  summary: "Content-Length beside Transfer-Encoding",
  *check(message) {
    if (!has(message, "Content-Length") || !has(message, "Transfer-Encoding")) return;
    yield {
      field: "Content-Length",
      fault: "must not be sent with Transfer-Encoding",
      cure: "remove it, or recipients refuse the message or differ on where it ends",
    };
  },
};

const requestNotChunked: Rule = {
  code: "request-not-chunked",
  level: "error",
  summary: "a request has a Transfer-Encoding without chunked",
  *check({ headers, direction }) {
    const codings = TransferEncoding.get(headers);
    if (direction !== "request" || !codings?.length || lists(codings, "chunked")) return;
    yield {
      field: TransferEncoding,
      fault: "does not end in chunked, so servers cannot find the request's end and answer 400",
      cure: "add chunked, or use Content-Encoding with a Content-Length",
    };
  },
};

/** Fields that must reach the far end, and before the content. */
const END_TO_END = [
  "Authorization",
  "Cache-Control",
  "Content-Encoding",
  "Content-Length",
  "Content-Range",
  "Content-Type",
  "Cookie",
  "Host",
  "Location",
  "Set-Cookie",
  "Vary",
];

const connectionConflict: Rule = {
  code: "connection-conflict",
  level: "warning",
  summary: "Connection both closes and keeps alive, or names a field that the far end needs",
  *check({ headers }) {
    const options = Connection.get(headers);
    if (lists(options, "close") && lists(options, "keep-alive")) {
      yield { field: Connection, fault: "close overrides keep-alive", cure: "remove one of them" };
    }
    for (const name of END_TO_END.filter((one) => lists(options, one))) {
      yield {
        field: Connection,
        fault: `names ${name}, so proxies remove that field`,
        cure: "take it off the list",
      };
    }
  },
};

const forbiddenTrailer: Rule = {
  code: "forbidden-trailer",
  level: "warning",
  summary: "Trailer names a field that must come before the content",
  *check({ headers }) {
    const names = Trailer.get(headers);
    if (!names) return;
    for (const name of [...END_TO_END, "Trailer", "Transfer-Encoding"]) {
      if (!lists(names, name)) continue;
      yield {
        field: Trailer,
        fault: `names ${name}, which recipients ignore after the content`,
        cure: "send it among the headers",
      };
    }
  },
};

const tooManyFields: Rule = {
  code: "too-many-fields",
  level: "warning",
  summary: "there are more unknown fields than lint reads, and than many servers take",
  *check({ unread }) {
    if (unread === 0) return;
    yield {
      field: "",
      fault:
        `the message has over ${MAX_UNKNOWN_FIELDS} unknown fields, which many servers and proxies refuse, and ${unread} were not checked`,
      cure: "send fewer",
    };
  },
};

/** The length of a line that common servers and proxies take unless they are configured for more. */
const USUAL_LINE_LIMIT = 8192;

const oversizedField: Rule = {
  code: "oversized-field",
  level: "warning",
  summary: "a line of a request is over 8 KiB; as advice, one of a response",
  *check({ headers, names, direction }) {
    for (const field of names) {
      if (linesOf(headers, field).every((line) => line.length <= USUAL_LINE_LIMIT)) continue;
      yield {
        field,
        fault: `is over ${USUAL_LINE_LIMIT} bytes, which many servers and proxies refuse`,
        cure: "shorten it",
        level: direction === "request" ? "warning" : "advice",
      };
    }
  },
};

export const FRAMING_RULES: readonly Rule[] = [
  lengthWithTransferEncoding,
  requestNotChunked,
  connectionConflict,
  forbiddenTrailer,
  tooManyFields,
  oversizedField,
];
