// Preloads and redirects, by the HTML standard and RFC 9110. The cases are model-labelled.
import { LINK_RULES } from "../../../../headers/lint/rules/links.ts";
import { describeRules, exchange, response } from "../cases.ts";

describeRules(LINK_RULES, {
  "preload-unused": {
    fires: [
      [response(200, "Link: </a.css>; rel=preload"), "has no valid as"],
      [response(103, "Link: </a.js>; rel=preload; as=scripts"), "write script"],
      [response(200, "Link: </a.woff2>; rel=preload; as=font"), "load it twice"],
    ],
    passes: [
      response(
        200,
        "Link: </a.woff2>; rel=preload; as=font; crossorigin, </a.js>; rel=modulepreload",
      ),
    ],
  },
  "redirect-loop": {
    fires: [
      [response(301, "Location: /a#b", { url: "https://a.example/a" }), "go round"],
      [
        exchange("POST", "", 307, "Location: https://a.example/", { url: "https://a.example/" }),
        "go round",
      ],
    ],
    passes: [
      response(301, "Location: https://a.example/", { url: "http://a.example/" }),
      exchange("POST", "", 302, "Location: /a", { url: "https://a.example/a" }),
      response(302, "Location: /a\nSet-Cookie: seen=1", { url: "https://a.example/a" }),
    ],
  },
  "location-without-scheme": {
    fires: [
      [response(302, "Location: www.a.example/b"), "start it with https://"],
      [response(302, "Location: example.com"), "has no scheme"],
    ],
    passes: [
      response(302, "Location: index.html"),
      response(302, "Location: //www.a.example/"),
    ],
  },
  "redirect-downgrade": {
    fires: [
      [
        response(302, "Location: http://a.example/", { url: "https://a.example/" }),
        "from HTTPS to plain HTTP",
      ],
    ],
    passes: [
      response(302, "Location: http://127.0.0.1:8000/done", { url: "https://a.example/" }),
    ],
  },
});
