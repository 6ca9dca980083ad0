// Slips that people make with links. The expected values follow RFC 8288, 9652 and 9110.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { findLink, Link, LinkTemplate, Referer, Refresh } from "../../../../mod.ts";
import { itSays, itWrites, itWritesLoosely } from "../../../support/tables.ts";
import { itNeverLeaks } from "../../../support/wrong_input.ts";

describe("Link", () => {
  itWrites(Link, [
    [{ href: "/a.css", rel: "preload", as: "style" }, '</a.css>; rel="preload"; as=style'],
    [{ href: "/a", rel: "next", title: "x", params: { title: "y" } }, '</a>; rel="next"; title=y'],
    [
      { href: "/t", rel: "license", params: { anchor: "/café" } },
      '</t>; rel="license"; anchor="/caf%C3%A9"',
    ],
    ["</p/2>; rel='next'", "</p/2>; rel='next'"],
    ["</a>; rel = next,", '</a>; rel="next"'],
  ]);
  itWritesLoosely(Link, [
    [{ HREF: "/f", rel: "preload", crossOrigin: true }, '</f>; rel="preload"; crossorigin'],
    [{ href: "/a", rel: "next", ownerId: 7 }, '</a>; rel="next"'],
  ]);
  itSays(Link, [
    ["</p/2>; rel='next'", "warning", "use double quotes"],
    ['</a>; rel="next,last"', "warning", '"next,last" is not a relation type'],
    ['</a>; rel=next; type="stylesheet"', "warning", '"stylesheet" is not a media type'],
    ["</a>; rel=alternate; hreflang=en_GB", "warning", '"en_GB" is not a language tag'],
    ["</a>; rel=next, /b; rel=last", "error", '(in "/b; rel=last")'],
  ]);
});

describe("findLink", () => {
  const link = '</b?page=2>; rel=next; anchor="https://other.example/b", </a?page=2>; rel=next';
  const headers = new Headers({ link });

  it("passes over a link of another resource", () => {
    assertEquals(findLink(headers, "next")?.href, "/a?page=2");
  });

  it("takes an anchor that names the message's own resource", () => {
    const response = { headers, url: "https://other.example/b" };
    assertEquals(findLink(response, "next")?.href, "/b?page=2");
  });

  itNeverLeaks(findLink, () => [headers, "next"]);
});

describe("Link-Template", () => {
  itWrites(LinkTemplate, [
    [
      { template: "/é/{id}", rel: "item", params: { anchor: "/café/{id}" } },
      '"/%C3%A9/{id}";rel="item";anchor="/caf%C3%A9/{id}"',
    ],
    ['"/{id}";rel=%"item"', '"/{id}";rel="item"'],
  ]);
  itWritesLoosely(LinkTemplate, [
    [{ template: "/{id}", rel: "item", varBase: "/vars/" }, '"/{id}";rel="item";var-base="/vars/"'],
  ]);
  itSays(LinkTemplate, [
    ['"/users/{id}"', "warning", "has no rel"],
    ['"/{id}";rel=%"item"', "warning", "plain strings"],
  ]);
});

describe("Referer", () => {
  itWrites(Referer, [
    ["https://ann:secret@example.com/inbox", "https://example.com/inbox"],
    ["https://example.com/cb?x=1#access_token=abc", "https://example.com/cb?x=1"],
    [new URL("https://a:b@example.com/#c"), "https://example.com/"],
    ["https://example.com/@ann?to=a@b", "https://example.com/@ann?to=a@b"],
  ]);
});

describe("Refresh", () => itWrites(Refresh, [[{ delay: 2.5, url: "/a" }, "2; url=/a"]]));
