// Lifetimes and shared caching, by RFC 9111. The cases are model-labelled.
import { CACHING_RULES } from "../../../../headers/lint/rules/caching.ts";
import { ADVICE, describeRules, exchange, response } from "../cases.ts";

const MODIFIED = "Last-Modified: Sun, 06 Nov 1994 08:49:37 GMT";

describeRules(CACHING_RULES, {
  "cache-lifetime-unit": {
    fires: [
      [response(200, "Cache-Control: max-age=31536000000"), "max-age is 1000 years"],
    ],
    passes: [
      response(200, "Cache-Control: max-age=315360000, s-maxage=2147483648"),
    ],
  },
  "cache-keeps-error": {
    fires: [
      [
        response(404, "Cache-Control: public, max-age=31536000, immutable"),
        "404 response for 365 days",
      ],
      [response(503, "Cache-Control: max-age=0, s-maxage=7200"), "503 response for 2 hours"],
      [response(429, "CDN-Cache-Control: max-age=86400"), "CDN-Cache-Control lets caches keep"],
      [
        response(
          500,
          "Date: Sun, 06 Nov 1994 08:49:37 GMT\nExpires: Sun, 13 Nov 1994 08:49:37 GMT",
        ),
        "Expires lets caches keep",
      ],
      [response(404, "Cache-Control: max-age=86400", ADVICE), "24 hours"],
      [response(302, "Cache-Control: max-age=31536000", ADVICE), "302 response"],
    ],
    passes: [
      response(404, "Cache-Control: max-age=300", ADVICE),
      response(410, "Cache-Control: max-age=31536000", ADVICE),
      response(301, "Cache-Control: max-age=31536000", ADVICE),
      response(500, "Cache-Control: no-store, max-age=31536000", ADVICE),
      exchange("POST", "", 500, "Cache-Control: max-age=31536000", ADVICE),
    ],
  },
  "cache-keeps-page": {
    fires: [
      [
        response(200, "Content-Type: text/html\nCache-Control: max-age=31536000"),
        "miss new deployments",
      ],
    ],
    passes: [
      response(200, "Content-Type: text/html\nCache-Control: max-age=60, s-maxage=31536000"),
      exchange(
        "GET",
        "Sec-Fetch-Dest: iframe",
        200,
        "Content-Type: text/html\nCache-Control: max-age=31536000",
      ),
      response(200, "Content-Type: text/css\nCache-Control: max-age=31536000"),
    ],
  },
  "cache-shares-personal": {
    fires: [
      [
        response(200, "Cache-Control: max-age=60\nSet-Cookie: a=1"),
        "other users may get the cookie",
      ],
      [
        exchange("GET", "Authorization: Bearer a", 200, "Cache-Control: public, max-age=60"),
        "anyone may get it",
      ],
    ],
    passes: [
      response(200, "Cache-Control: private, max-age=60\nSet-Cookie: a=1"),
      response(200, 'Cache-Control: no-cache="set-cookie", max-age=60\nSet-Cookie: a=1'),
      exchange("GET", "Authorization: Bearer a", 200, "Cache-Control: max-age=60"),
    ],
  },
  "cache-lifetime-guessed": {
    fires: [
      [response(200, `${MODIFIED}`), "caches guess one"],
    ],
    passes: [
      response(200, `${MODIFIED}\nCache-Control: max-age=0`),
      response(200, 'ETag: "a"'),
    ],
  },
});
