// Descriptions of content, by RFC 9110 and the Fetch and Encoding standards. The cases are model-labelled.
import { CONTENT_RULES } from "../../../../headers/lint/rules/content.ts";
import { ADVICE, bare, describeRules, exchange, request, response } from "../cases.ts";

const NOSNIFF = "X-Content-Type-Options: nosniff";

describeRules(CONTENT_RULES, {
  "unknown-coding": {
    fires: [
      [response(200, "Content-Encoding: UTF-8"), "give a charset in Content-Type"],
      [response(200, "Content-Encoding: brotli"), "write br"],
      [response(200, "Content-Encoding: gzpi"), "write gzip"],
      [response(200, "Content-Encoding: chunked"), "Transfer-Encoding"],
      [response(200, "Content-Transfer-Encoding: base64"), "is ignored in HTTP"],
    ],
    passes: [
      response(200, "Content-Encoding: GZIP, aes128gcm\nContent-Transfer-Encoding: binary"),
      bare("Content-Transfer-Encoding: base64"),
    ],
  },
  "unusable-type": {
    fires: [
      [response(200, "Content-Type: aplication/json"), "write application/json"],
      [response(200, "Content-Type: application/octet_stream"), "write application/octet-stream"],
      [response(200, "Content-Type: text/hmtl"), "write text/html"],
      [response(200, "Content-Type: images/png"), "write image/png"],
      [response(200, "Content-Type: image/svg"), "write image/svg+xml"],
      [request("POST", "Content-Type: multipart/form-data"), "leave the field to fetch"],
    ],
    passes: [
      response(200, "Content-Type: application/x-javascript"),
      response(200, "Content-Type: application/bson"),
      response(200, "Content-Type: application/jsonl"),
      response(200, "Content-Type: text/yaml"),
      response(200, "Content-Type: binary/octet-stream"),
    ],
  },
  "unknown-charset": {
    fires: [
      [response(200, "Content-Type: text/html; charset=uft-8"), "write utf-8"],
      [response(200, "Content-Type: text/html; charset=utf8mb4"), "is no known charset"],
      [response(200, "Content-Type: text/html; encoding=utf-8"), "write charset"],
      [response(200, "Content-Type: text/html", ADVICE), "add charset=utf-8"],
    ],
    passes: [
      response(200, "Content-Type: text/html; charset=UTF8", ADVICE),
      response(200, "Content-Type: text/plain; charset=Shift_JIS"),
      response(200, "Content-Type: image/png; charset=binary"),
    ],
  },
  "type-blocked": {
    fires: [
      [
        exchange("GET", "Sec-Fetch-Dest: script", 200, `Content-Type: text/plain\n${NOSNIFF}`),
        "refuse the script",
      ],
      [
        exchange("GET", "Sec-Fetch-Dest: script", 200, "Content-Type: video/mp2t"),
        "refuse the script",
      ],
      [
        exchange("GET", "Sec-Fetch-Dest: style", 200, "Content-Type: text/html"),
        "refuse the style sheet",
      ],
      [exchange("GET", "Sec-Fetch-Dest: style", 200, `${NOSNIFF}`), "is missing"],
    ],
    passes: [
      exchange(
        "GET",
        "Sec-Fetch-Dest: script",
        200,
        `Content-Type: application/x-javascript\n${NOSNIFF}`,
      ),
      exchange("GET", "Sec-Fetch-Dest: script", 200, "Content-Type: text/plain"),
      exchange("GET", "Sec-Fetch-Dest: style", 404, "Content-Type: text/html"),
    ],
  },
  "missing-type": {
    fires: [
      [response(200, "Content-Length: 5"), "recipients guess"],
    ],
    passes: [
      response(200, "Content-Length: 0"),
      response(304, "Content-Length: 5"),
    ],
  },
});
