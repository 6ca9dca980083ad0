import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

export const LINKS: readonly FieldSamples[] = [
  // RFC 9110 and RFC 9112
  samplesOf(field.Location, ["/People.html#tim", "/People.html#tim"]),
  samplesOf(
    field.Referer,
    [
      "http://www.example.org/hypertext/Overview.html",
      "http://www.example.org/hypertext/Overview.html",
    ],
  ),
  // RFC 7838, RFC 8288 and RFC 9652
  samplesOf(
    field.Link,
    ['<http://example.com/TheBook/chapter2>; rel="previous"; title="previous chapter"', [{
      href: "http://example.com/TheBook/chapter2",
      rel: ["previous"],
      params: { title: "previous chapter" },
    }]],
    ["</TheBook/chapter4>; rel=\"next\"; title*=UTF-8'de'n%c3%a4chstes%20Kapitel", [{
      href: "/TheBook/chapter4",
      rel: ["next"],
      params: { title: "nächstes Kapitel" },
    }]],
  ),
  samplesOf(
    field.LinkTemplate,
    ['"/books/{book_id}/author"; rel="author"; anchor="#{book_id}"', [{
      template: "/books/{book_id}/author",
      rel: ["author"],
      params: { anchor: "#{book_id}" },
    }]],
  ),
  // HTML, ECMA-426 and Service Workers
  samplesOf(
    field.Refresh,
    ["20; URL=page4.html", { delay: 20, url: "page4.html" }],
    ["300", { delay: 300 }],
  ),
  samplesOf(field.SourceMap, ["/app.js.map", "/app.js.map"]),
  samplesOf(field.ServiceWorkerAllowed, ["/", "/"]),
];
