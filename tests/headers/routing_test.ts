import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  AltSvc,
  AltUsed,
  findLink,
  Host,
  Link,
  Location,
  Referer,
  Refresh,
  ServiceWorkerAllowed,
  SourceMap,
  XForwardedHost,
} from "../../mod.ts";
import { asBytes, reader } from "../support/messages.ts";
import { itGives, itReads, itRefuses, itWrites } from "../support/tables.ts";

for (const field of [Host, XForwardedHost, AltUsed]) {
  describe(field.name, () => {
    itReads(field, [
      // RFC 9110 section 7.2 and RFC 3986 section 3.2
      ["WWW.Example.org", { host: "www.example.org" }],
      ["server.example.com:443", { host: "server.example.com", port: 443 }],
      ["192.0.2.1:0", { host: "192.0.2.1", port: 0 }],
      ["[2001:DB8::1]:080", { host: "[2001:db8::1]", port: 80 }],
      ["a:", { host: "a" }],
      ["a, b", field === XForwardedHost ? { host: "a" } : undefined, "error"],
      ["a:65536", undefined],
      ["a:-1", undefined],
      [":80", undefined],
      ["::1", undefined],
      ["[a]", undefined],
      ["user@a", undefined],
      ["a/b", undefined],
      ["a\\b", undefined],
      ["", undefined],
    ]);
    itWrites(field, [[{ host: "::1", port: 0 }, "[::1]:0"], [{ host: "[::1]" }, "[::1]"]]);
    itRefuses(field, [
      { host: "a:80" },
      { host: "[::1]:80" },
      { host: "a,b" },
      { host: "bücher.example" },
      { host: "a", port: 65536 },
      { port: 80 },
    ]);
  });
}

describe("a repeated Host", () => itReads(Host, [["a, a", undefined]]));

describe("Alt-Svc", () => {
  const h2 = { protocol: "h2", port: 443 };
  itReads(AltSvc, [
    // RFC 7838 sections 3 and 3.1
    ['h2="alt.example.com:8000", h2=":443"', [{ ...h2, host: "alt.example.com", port: 8000 }, h2]],
    ['h2=":443"; ma=2592000; persist=1', [{ ...h2, maxAge: 2592000, persist: true }]],
    ['w%3Dx%3Ay#z=":443", x%25y=":443"', [{ ...h2, protocol: "w=x:y#z" }, {
      ...h2,
      protocol: "x%y",
    }]],
    ['h2="[::1]:443"; ma=0; v="46,43"', [{
      ...h2,
      host: "[::1]",
      maxAge: 0,
      extensions: { v: "46,43" },
    }]],
    ["clear", "clear"],
    ['h2=":443", clear', "clear", "error"],
    ['h2=":443"; persist=0', [h2], "error"],
    ["h2=:443", [h2], "warning"],
    ['h3="a", h2=":443"', [h2], "error"],
    ["Clear", undefined],
    ["", undefined],
  ]);
  itWrites(AltSvc, [
    ["clear", "clear"],
    [{ ...h2, protocol: "w=x:y#z" }, 'w%3Dx%3Ay#z=":443"'],
    [{ ...h2, protocol: "x%y", maxAge: 0, persist: false }, 'x%25y=":443"; ma=0'],
  ]);
  itRefuses(AltSvc, [{ protocol: "h2" }, { port: 443 }, { ...h2, host: 'a"' }, {
    ...h2,
    maxAge: -1,
  }]);

  it("never appends clear and a service to each other", () => {
    const headers = new Headers({ "alt-svc": "clear" });
    AltSvc.append(headers, h2);
    AltSvc.append(headers, 'h3=":443"');
    assertEquals(headers.get("alt-svc"), 'h2=":443", h3=":443"');
    AltSvc.append(headers, "clear");
    assertEquals(headers.get("alt-svc"), "clear");
  });
});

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
  itRefuses(Refresh, [{ delay: 0.5 }, { url }, { delay: 1, url: "a\nb" }]);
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
