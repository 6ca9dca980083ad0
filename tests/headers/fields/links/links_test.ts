import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  findLink,
  Link,
  LinkTemplate,
  Location,
  Referer,
  Refresh,
  ServiceWorkerAllowed,
  SourceMap,
} from "../../../../mod.ts";
import { asBytes, reader } from "../../../support/messages.ts";
import { itGives, itReads, itRefuses, itWrites } from "../../../support/tables.ts";

describe("Link", () => {
  const next = { href: "/a", rel: ["next"], params: {} };
  itReads(Link, [
    // RFC 8288 sections 3.3 to 3.5
    ['<http://example.com/TheBook/chapter2>; rel="previous"; title="previous chapter"', [{
      href: "http://example.com/TheBook/chapter2",
      rel: ["previous"],
      params: { title: "previous chapter" },
    }]],
    ['</terms>; rel="copyright"; anchor="#foo"', [{
      href: "/terms",
      rel: ["copyright"],
      params: { anchor: "#foo" },
    }]],
    ["</a>; rel=next; title=a; title*=UTF-8'de'n%c3%a4chstes%20Kapitel", [{
      ...next,
      params: { title: "nächstes Kapitel" },
    }]],
    ['</a>; REL="Start http://example.net/Other"', [{
      ...next,
      rel: ["start", "http://example.net/Other"],
    }]],
    ["</a>; rel=next; hreflang=de; hreflang=en", [{ ...next, params: { hreflang: "de en" } }]],
    ['</a,b;c>;rel=next;crossorigin;title=", </d>", <>;rel=next', [{
      ...next,
      href: "/a,b;c",
      params: { crossorigin: true, title: ", </d>" },
    }, { ...next, href: "" }]],
    ["</a>", [{ ...next, rel: [] }], "warning"],
    [asBytes("</é>; rel=next"), [{ ...next, href: "/%C3%A9" }], "warning"],
    ["</a>; rel=next; rel=prev", [next], "error"],
    ["</a>; rel=next; hreflang=de; hreflang", [{ ...next, params: { hreflang: "de" } }], "error"],
    ["</cut; rel=prev, </a>; rel=next", [next], "error"],
    ["/a; rel=next", undefined],
  ]);
  itWrites(Link, [
    [
      { href: new URL("https://example.org"), rel: ["start", "index"] },
      '<https://example.org/>; rel="start index"',
    ],
    [{ href: "/a>, </b", rel: "next" }, '</a%3E,%20%3C/b>; rel="next"'],
    [{ ...next, params: { title: "€" } }, "</a>; rel=\"next\"; title*=UTF-8''%E2%82%AC"],
    [{ ...next, params: { hreflang: "de en" } }, '</a>; rel="next"; hreflang=de; hreflang=en'],
  ]);
  itRefuses(Link, [{ href: "/a" }, { rel: "next" }, { ...next, href: "/\n" }, {
    ...next,
    params: { REL: "prev" },
  }]);
});

describe("findLink", () => {
  const link =
    '</1>; rel="first PREV"; title="rel=next", </3>; rel=next, </4>; rel="next http://example.net/Foo"';
  itGives((rel: string) => findLink(reader({ link }), rel)?.href, [
    ["prev", "/1"],
    ["NEXT", "/3"],
    // RFC 8288 section 2.1.2: extension types are also compared in any case.
    ["http://example.net/foo", "/4"],
    ["nex", undefined],
  ]);

  it("gives nothing without the field", () =>
    assertEquals(findLink(new Headers(), "next"), undefined));
});

describe("Refresh", () => {
  const url = "foo";
  itReads(Refresh, [
    // The HTML standard's shared declarative refresh steps
    ["0", { delay: 0 }],
    ["5;", { delay: 5 }],
    ["5; url=foo", { delay: 5, url }],
    ["5 , URL = foo", { delay: 5, url }],
    ["5 foo", { delay: 5, url }],
    ["5; url='foo'bar", { delay: 5, url }],
    ["5; url=\"'foo", { delay: 5, url: "'foo" }],
    ["5;;url=foo", { delay: 5, url: ";url=foo" }],
    ["5; urlfoo", { delay: 5, url: "urlfoo" }],
    ["5.9.1; url=foo", { delay: 5, url }],
    [".9", { delay: 0 }],
    [asBytes("5; url=é"), { delay: 5, url: "%C3%A9" }, "warning"],
    ["5url=foo", undefined],
    ["-5", undefined],
    ["5e0", undefined],
    ["; url=foo", undefined],
  ]);
  itWrites(Refresh, [[{ delay: 0 }, "0"], [
    { delay: 1, url: new URL("https://example.org/é") },
    "1; url=https://example.org/%C3%A9",
  ]]);
  itRefuses(Refresh, [{ delay: -0.5 }, { url }, { delay: 1, url: "a\nb" }]);
});

for (const field of [Location, Referer, SourceMap, ServiceWorkerAllowed]) {
  describe(field.name, () => {
    itReads(field, [
      [
        "http://www.example.org/hypertext/Overview.html",
        "http://www.example.org/hypertext/Overview.html",
      ],
      ["../a,b?c=%2F", "../a,b?c=%2F"],
      [asBytes("/é b"), "/%C3%A9%20b", "warning"],
      ["/a, /a", "/a", "warning"],
      ["", undefined],
    ]);
    itWrites(field, [[
      new URL("https://bücher.example/é"),
      "https://xn--bcher-kva.example/%C3%A9",
    ]]);
    itRefuses(field, ["/a\r\nb: c", {}]);
  });
}

describe("Link-Template", () => {
  itReads(LinkTemplate, [
    ['"/author"; rel="author"; title=%"Bj%c3%b6rn J%c3%a4rnsida"', [{
      template: "/author",
      rel: ["author"],
      params: { title: "Björn Järnsida" },
    }]],
    [
      '"/{a,b}"; rel="Next last"; n=1',
      [{ template: "/{a,b}", rel: ["next", "last"], params: {} }],
      "error",
    ],
    ['</{a}>; rel="item"', undefined],
  ]);
  itWrites(LinkTemplate, [
    [
      { template: "/{a}", rel: "item", params: { title: "ü" } },
      '"/{a}";rel="item";title=%"%c3%bc"',
    ],
    [{ template: "/{a}", rel: ["item"], params: { rel: undefined } }, '"/{a}";rel="item"'],
  ]);
  itRefuses(LinkTemplate, [{ rel: "item" }, { template: "/", rel: "item", params: { rel: "up" } }]);
});
