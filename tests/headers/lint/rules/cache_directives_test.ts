// Cache directives, by RFC 9111, 5861 and 8246. The cases are model-labelled.
import { CACHE_DIRECTIVE_RULES } from "../../../../headers/lint/rules/cache_directives.ts";
import { ADVICE, bare, describeRules, request, response } from "../cases.ts";

describeRules(CACHE_DIRECTIVE_RULES, {
  "cache-conflict": {
    fires: [
      [
        response(200, "Cache-Control: no-store, max-age=60"),
        "no-store overrides max-age. Remove one of them",
      ],
      [response(200, "Cache-Control: private, s-maxage=60"), "private overrides s-maxage"],
      [response(200, "Cache-Control: nostore, max-age=60"), "no-store is malformed"],
      [response(200, "Cache-Control: no_cache, max-age=60"), "no-cache is malformed"],
      [response(200, "Cache-Control: max-age=60; no-store"), "caches may ignore it"],
      [response(200, "Cache-Control: max-age=60,No-Store"), "no-store overrides"],
      [
        response(200, "Cache-Control: max-age=1, must-revalidate, stale-if-error=9"),
        "must-revalidate overrides stale-if-error",
      ],
      [
        response(200, "CDN-Cache-Control: no-cache, max-age=60"),
        "In CDN-Cache-Control, no-cache overrides",
      ],
    ],
    passes: [
      response(200, "Cache-Control: no-store, no-cache, max-age=0, must-revalidate"),
      response(200, "Cache-Control: must-understand, no-store, max-age=60"),
      response(200, "Cache-Control: s-maxage=1, stale-while-revalidate=59"),
      request("GET", "Cache-Control: no-cache, max-age=60"),
    ],
  },
  "cache-directive-direction": {
    fires: [
      [response(200, "Cache-Control: max-stale=60"), "max-stale is ignored in a response"],
      [request("GET", "Cache-Control: public, s-maxage=0"), "s-maxage is ignored in a request"],
    ],
    passes: [
      request("GET", "Cache-Control: max-age=0, stale-if-error=5, no-transform"),
      bare("Cache-Control: max-stale, public"),
    ],
  },
  "cache-unknown-directive": {
    fires: [
      [response(200, "Cache-Control: none"), '"none" is not a known directive'],
      [response(200, "Cache-Control: max-age=1, stale-while-revalidation=9"), "caches ignore it"],
      [response(200, "Cache-Control: no-store, post-check=0", ADVICE), '"post-check"'],
    ],
    passes: [
      response(200, "Cache-Control: maxage=1", ADVICE),
    ],
  },
  "cache-no-effect": {
    fires: [
      [response(200, "Cache-Control: public, immutable"), "add a max-age"],
      [response(200, "Cache-Control: max-age=60\nVary: *"), "Vary: * matches no request"],
      [response(200, "Cache-Control: public, max-age = 60"), "a space between max-age and"],
    ],
    passes: [
      response(200, "Cache-Control: max-age=60, immutable"),
      response(200, "Cache-Control: no-store\nVary: *"),
    ],
  },
});
