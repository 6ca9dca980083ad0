// Isolation, by the Fetch and HTML standards. The cases are model-labelled.
import { ISOLATION_RULES } from "../../../../headers/lint/rules/isolation.ts";
import { describeRules, exchange, response } from "../cases.ts";

const PAGE = "Content-Type: text/html";

describeRules(ISOLATION_RULES, {
  "resource-policy-blocks": {
    fires: [
      [
        exchange(
          "GET",
          "Sec-Fetch-Mode: no-cors\nSec-Fetch-Site: same-site",
          200,
          "Cross-Origin-Resource-Policy: same-origin",
        ),
        "block this same-site load",
      ],
    ],
    passes: [
      exchange(
        "GET",
        "Sec-Fetch-Mode: no-cors\nSec-Fetch-Site: same-site",
        200,
        "Cross-Origin-Resource-Policy: same-site",
      ),
      exchange(
        "GET",
        "Sec-Fetch-Mode: cors\nSec-Fetch-Site: cross-site",
        200,
        "Cross-Origin-Resource-Policy: same-origin",
      ),
    ],
  },
  "isolation-incomplete": {
    fires: [
      [response(200, `${PAGE}\nCross-Origin-Embedder-Policy: require-corp`), "send same-origin"],
    ],
    passes: [
      response(
        200,
        `${PAGE}\nCross-Origin-Embedder-Policy: require-corp\nCross-Origin-Opener-Policy: same-origin`,
      ),
      exchange(
        "GET",
        "Sec-Fetch-Dest: iframe",
        200,
        `${PAGE}\nCross-Origin-Embedder-Policy: credentialless`,
      ),
    ],
  },
});
