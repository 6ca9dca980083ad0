// Framing and hops, by RFC 9112 and 9110. The cases are model-labelled.
import { FRAMING_RULES } from "../../../../headers/lint/rules/framing.ts";
import { ADVICE, describeRules, request, response } from "../cases.ts";

const many = (count: number) =>
  Array.from({ length: count }, (_, index) => `X-${index}: a`).join("\n");

describeRules(FRAMING_RULES, {
  "length-with-transfer-encoding": {
    fires: [
      [
        response(200, "Content-Length: 1\nTransfer-Encoding: chunked"),
        "must not be sent with Transfer-Encoding; remove it",
      ],
    ],
    passes: [
      response(200, "Transfer-Encoding: chunked"),
    ],
  },
  "request-not-chunked": {
    fires: [
      [request("POST", "Transfer-Encoding: gzip"), "answer 400"],
    ],
    passes: [
      request("POST", "Transfer-Encoding: gzip, chunked"),
      response(200, "Transfer-Encoding: gzip"),
    ],
  },
  "connection-conflict": {
    fires: [
      [response(200, "Connection: keep-alive, close"), "close overrides keep-alive"],
      [request("GET", "Connection: close, cookie"), "names Cookie"],
    ],
    passes: [
      request("GET", "Connection: keep-alive, Upgrade, TE"),
    ],
  },
  "forbidden-trailer": {
    fires: [
      [response(200, "Trailer: content-length"), "names Content-Length"],
    ],
    passes: [
      response(200, "Trailer: Server-Timing, Content-Digest"),
    ],
  },
  "too-many-fields": {
    fires: [
      [response(200, `${many(260)}`), "4 were not checked"],
    ],
    passes: [
      response(200, `${many(100)}`),
    ],
  },
  "oversized-field": {
    fires: [
      [request("GET", `Cookie: a=${"b".repeat(9000)}`), "Cookie: is over 8192 bytes"],
      [response(200, `X-A: ${"b".repeat(9000)}`, ADVICE), "shorten it"],
    ],
    passes: [
      request("GET", `Cookie: a=${"b".repeat(8000)}`),
    ],
  },
});
