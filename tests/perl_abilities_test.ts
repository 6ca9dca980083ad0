// One test for each ability of the Perl modules that `docs/migrating.md` gives a home.

import { assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { assertRefused } from "./support/tables.ts";
import * as h from "../mod.ts";

const typed = (type: string) => new Headers({ "content-type": type });

describe("the abilities of the Perl modules", () => {
  it("new, header, replace", () => {
    const headers = h.createHeaders({ contentLength: 1, "X-A": "a" });
    h.setHeaders(headers, { contentLength: 2 });
    assertEquals([...headers], [["content-length", "2"], ["x-a", "a"]]);
  });

  it("push_header, init_header", () => {
    const headers = h.createHeaders({ allow: ["GET"] });
    h.appendHeaders(headers, { allow: ["PUT"] });
    h.setDefaultHeaders(headers, { allow: ["POST"], age: 0 });
    assertEquals([...headers], [["age", "0"], ["allow", "GET, PUT"]]);
  });

  it("header in list context", () => {
    assertEquals(h.getValues(h.createHeaders({ "X-A": ["a", "b"] }), "x-a"), ["a", "b"]);
  });

  it("remove_header, remove_content_headers, clear", () => {
    const headers = h.createHeaders({ age: 1, allow: ["GET"], server: "s" });
    const removed = [
      h.removeHeaders(headers, "Age"),
      h.removeContentHeaders(headers),
      h.clearHeaders(headers),
    ];
    assertEquals(removed.map((part) => h.fieldNames(part)), [["Age"], ["Allow"], ["Server"]]);
  });

  it("exists, clone", () => {
    const original = h.createHeaders({ age: 1 });
    const clone = new Headers(original);
    h.Age.set(original, undefined);
    assertEquals([original.has(h.Age.name), h.Age.get(clone)], [false, 1]);
  });

  it("scan, flatten, header_field_names, as_string", () => {
    const headers = h.createHeaders({ allow: ["GET"], connection: ["close"] });
    assertEquals(h.orderedEntries(headers), [["Connection", "close"], ["Allow", "GET"]]);
    assertEquals(h.formatHeaderBlock(headers, { eol: "\n" }), "Connection: close\nAllow: GET\n");
  });

  it("acceptables, alternate_server, request_timeout", () => {
    const headers = h.createHeaders({
      accept: "a/b;q=0.5",
      altSvc: 'h2=":443"',
      requestTimeout: 30,
    });
    assertEquals(
      [h.Accept.get(headers), h.AltSvc.get(headers), h.RequestTimeout.get(headers)],
      [[{ value: "a/b", q: 0.5, params: {} }], [{ protocol: "h2", port: 443 }], 30],
    );
  });

  it("type, mime_type, default_type", () => {
    assertEquals([
      h.getMediaType(typed("Text/HTML; a=b")),
      h.getMediaType(new Headers(), "text/plain"),
    ], ["text/html", "text/plain"]);
  });

  it("charset, boundary, make_boundary", () => {
    const headers = typed("multipart/mixed");
    h.setCharset(headers, "utf-8");
    h.setBoundary(headers, "a b");
    assertEquals([h.getCharset(headers), h.getBoundary(headers)], ["utf-8", "a b"]);
    assertMatch(h.makeBoundary(), /^[\w'()+,./:=?-]{16,70}$/);
  });

  it("content_is_text and its siblings", () => {
    const tests = [h.isText, h.isHtml, h.isXhtml, h.isXml, h.isJson];
    assertEquals(tests.map((test) => test(typed("application/vnd.wap.xhtml+xml"))), [
      false,
      true,
      true,
      true,
      false,
    ]);
    assertEquals(tests.map((test) => test(typed("text/plain"))), [
      true,
      false,
      false,
      false,
      false,
    ]);
    assertEquals(h.isJson(typed("application/problem+json")), true);
  });

  it("mime_attr, mime_encoding", () => {
    const headers = h.createHeaders({
      contentType: "text/plain",
      contentTransferEncoding: "base64",
    });
    h.setParam(headers, "content-type.name", "a b");
    assertEquals([h.getParam(headers, "content-type.name"), h.getCodings(headers)], ["a b", [
      "base64",
    ]]);
  });

  it("authorization_basic, proxy_authorization_basic", () => {
    const [headers, user] = [new Headers(), { username: "Aladdin", password: "open sesame" }];
    h.setBasicAuth(headers, user, { proxy: true });
    assertEquals([...headers], [["proxy-authorization", "Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ=="]]);
    assertEquals([h.getBasicAuth(headers, { proxy: true }), h.getBasicAuth(headers)], [
      user,
      undefined,
    ]);
  });

  it("encode_filename, decode_filename, recommended_filename, uri_escape_utf8", () => {
    assertEquals([
      h.encodeFilename("€"),
      h.decodeFilename("UTF-8''%E2%82%AC"),
      h.percentEncode("€"),
    ], ["UTF-8''%E2%82%AC", "€", "%E2%82%AC"]);
    assertEquals(h.recommendedFilename(typed("text/plain; name=a.txt")), "a.txt");
  });

  it("error, debug", () => {
    assertEquals(assertRefused(() => h.Age.format("soon")).problems, h.Age.check("soon"));
    assertEquals(h.lint(new Headers({ age: "soon" })).map(({ field }) => field), ["Age"]);
  });

  it("a subclass of Generic, with its list and q-value methods", () => {
    const [Units, headers] = [h.qualityListField("Accept-Units"), new Headers()];
    Units.append(headers, { value: "imperial", q: 0.1 });
    Units.update(headers, (old = []) => [...old, { value: "metric" }]);
    assertEquals(h.joinList(h.splitList(headers.get(Units.name)!)), "imperial;q=0.1, metric");
    assertEquals(h.sortByQuality(Units.get(headers))[0]?.value, "metric");
    assertEquals(h.rankByQuality(Units.get(headers), ["imperial", "other"]), ["imperial"]);
  });

  it("HeaderValue, frozen and thawed", () => {
    const values = JSON.parse(JSON.stringify(h.parseHeaderValues('a=1; b="c d", e')));
    assertEquals(values.map((value: h.HeaderValue) => h.formatHeaderValue(value)), [
      'a=1; b="c d"',
      "e",
    ]);
    assertEquals(h.quoteIfNeeded(h.parseHeaderValue('"c d"').value), '"c d"');
  });

  it("ActionPack's mappings, create and inflate", () => {
    const { fieldFor, inflate } = h.createRegistry([h.dateField("X-Seen")]);
    const date = "Thu, 01 Jan 1970 00:00:01 GMT";
    assertEquals([fieldFor("x-seen").parse(date), inflate(new Headers({ "x-seen": date })).xSeen], [
      new Date(1000),
      new Date(1000),
    ]);
  });

  it("ActionPack's negotiator, media type matching, link relations and Digest parameters", () => {
    const headers = new Headers({
      accept: "text/*",
      link: "</2>; rel=next",
      authorization: 'Digest nc=00000001, realm="a"',
    });
    assertEquals([
      h.negotiateType(headers, ["a/b", "text/csv"]),
      h.matchMediaType("text/*", "text/csv"),
    ], ["text/csv", true]);
    assertEquals([h.findLink(headers, "next")?.href, h.Authorization.get(headers)?.params], ["/2", {
      nc: "00000001",
      realm: "a",
    }]);
  });
});
