// Negotiation and Vary, by RFC 9110 section 12 and the Fetch standard. The cases are model-labelled.
import { NEGOTIATION_RULES } from "../../../../headers/lint/rules/negotiation.ts";
import { ADVICE, describeRules, exchange, response } from "../cases.ts";

const SHARED = "Cache-Control: max-age=60";
const FOR_APP = "Access-Control-Allow-Origin: https://app.example";

describeRules(NEGOTIATION_RULES, {
  "missing-vary": {
    fires: [
      [
        exchange("GET", "Accept-Encoding: gzip", 200, `Content-Encoding: gzip\n${SHARED}`),
        "add Accept-Encoding",
      ],
      [
        exchange("GET", "Origin: https://app.example", 200, `${FOR_APP}\n${SHARED}\nVary: Accept`),
        "add Origin",
      ],
      [
        response(200, `Content-Encoding: dcz\n${SHARED}\nVary: Accept-Encoding`),
        "add Available-Dictionary",
      ],
      [response(200, `${FOR_APP}\n${SHARED}`, ADVICE), "add Origin"],
      [
        exchange("GET", "Accept-Language: de", 200, `Content-Language: de\n${SHARED}`, ADVICE),
        "add Accept-Language",
      ],
    ],
    passes: [
      exchange(
        "GET",
        "Accept-Encoding: gzip",
        200,
        `Content-Encoding: gzip\n${SHARED}\nVary: accept-encoding`,
        ADVICE,
      ),
      exchange(
        "GET",
        "Accept-Encoding: gzip",
        200,
        "Content-Encoding: gzip\nCache-Control: private",
        ADVICE,
      ),
      exchange("POST", "Origin: https://app.example", 200, `${FOR_APP}\n${SHARED}`, ADVICE),
      response(200, `Access-Control-Allow-Origin: *\n${SHARED}`, ADVICE),
    ],
  },
  "vary-names-response-field": {
    fires: [
      [response(200, "Vary: content-encoding"), "write Accept-Encoding"],
      [response(200, "Vary: Server"), "belongs to the response"],
    ],
    passes: [
      response(200, "Vary: Accept, Origin, Content-Type, X-Own"),
    ],
  },
  "vary-defeats-caches": {
    fires: [
      [response(200, `Vary: User-Agent\n${SHARED}`), "rarely hit"],
    ],
    passes: [
      response(200, "Vary: User-Agent\nCache-Control: private"),
    ],
  },
  "not-acceptable": {
    fires: [
      [
        exchange("GET", "Accept-Encoding: gzip", 200, "Content-Encoding: br"),
        "br is not in Accept-Encoding",
      ],
      [
        exchange("GET", "Accept-Encoding: gzip;q=0, *", 200, "Content-Encoding: gzip"),
        "gzip is not",
      ],
      [exchange("GET", "Accept-Encoding:", 200, "Content-Encoding: gzip"), "gzip is not"],
      [
        exchange("GET", "Accept: application/json", 200, "Content-Type: text/html", ADVICE),
        "is not in Accept",
      ],
    ],
    passes: [
      exchange("GET", "Accept-Encoding: *", 200, "Content-Encoding: br"),
      exchange("GET", "", 200, "Content-Encoding: br"),
      exchange("GET", "Accept: text/*", 200, "Content-Type: text/html; charset=utf-8", ADVICE),
    ],
  },
});
