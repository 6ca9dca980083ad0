// Inputs of the kinds that have broken other header libraries. The expected values are
// model-labelled.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  ContentDisposition,
  ContentType,
  Cookie,
  evaluatePreconditions,
  Expires,
  getBasicAuth,
  getCookie,
  Link,
  Location,
  negotiateEncoding,
  negotiateLanguage,
  negotiateType,
  parseCookiePairs,
  recommendedFilename,
  resolveRange,
  RetryAfter,
  SetCookie,
  splitSetCookie,
  Vary,
  WWWAuthenticate,
  XForwardedFor,
} from "../mod.ts";
import { itMatches } from "./support/matching.ts";
import { request } from "./support/messages.ts";

describe("bytes or text", () => {
  itMatches([
    [() => ContentDisposition.parse('attachment; filename="å\u00a0±å\u0091\u008a.pdf"'), {
      filename: "報告.pdf",
    }],
    [() => ContentDisposition.parse('attachment; filename="報告.pdf"'), { filename: "報告.pdf" }],
    [() => ContentDisposition.parse('attachment; filename="café.pdf"'), { filename: "café.pdf" }],
  ]);
});

describe("encoded names", () => {
  itMatches([
    [() => ContentDisposition.parse('attachment; filename="a%C3%B1o%202.csv"'), {
      filename: "a%C3%B1o%202.csv",
    }],
    [
      () =>
        recommendedFilename(
          new Headers({ "content-disposition": 'attachment; filename="a%C3%B1o%202.csv"' }),
        ),
      "año 2.csv",
    ],
    [() => ContentDisposition.parse('attachment; filename="=?UTF-8?B?6KuL5rGC5pu4LmNzdg==?="'), {
      filename: "請求書.csv",
    }],
    [
      () => ContentDisposition.parse("attachment; filename*0*=UTF-8''5%E2%82; filename*1*=%AC.txt"),
      { filename: "5€.txt" },
    ],
  ]);
});

describe("sloppy senders", () => {
  itMatches([
    [
      () =>
        ContentDisposition.parse(
          'attachment; filename="_.txt"; filename*="UTF-8\'\'%D0%BC%D0%B8%D1%80.txt"',
        ),
      { filename: "мир.txt" },
    ],
    [() => ContentDisposition.parse("attachment; filename=annual report (2).pdf"), {
      filename: "annual report (2).pdf",
    }],
    [() => ContentDisposition.parse('filename="chart.png"'), { filename: "chart.png" }],
    [
      () =>
        negotiateType(request({ accept: "text/html, image/png, *; q=.3, */*; q=.3" }), [
          "application/json",
        ]),
      "application/json",
    ],
    [() => XForwardedFor.parse("2001:db8::1:80, [2001:db8::2]:8443, 192.0.2.4:5100"), [
      { address: "2001:db8::1:80", port: undefined },
      { address: "2001:db8::2", port: 8443 },
      { address: "192.0.2.4", port: 5100 },
    ]],
  ]);
});

describe("built-ins misused", () => {
  itMatches([
    [
      () => ContentDisposition.format({ type: "attachment", filename: "l'été (1).pdf" }),
      /^attachment; filename="[ -~]+"; filename\*=UTF-8''l%27%C3%A9t%C3%A9%20%281%29\.pdf$/,
    ],
    [
      () => ContentDisposition.format({ type: "attachment", filename: "cut\ud83d.txt" }),
      /^[ -~]+UTF-8''cut%EF%BF%BD\.txt$/,
    ],
    [() => RetryAfter.parse("2.5"), 3],
    [
      () => Location.format("https://example.com/wiki/東京?q=a%20b"),
      "https://example.com/wiki/%E6%9D%B1%E4%BA%AC?q=a%20b",
    ],
    [() => getBasicAuth(new Headers({ authorization: "Basic em/DqzpwYTpzc+KCrA==" })), {
      username: "zoë",
      password: "pa:ss€",
    }],
    [() => getCookie(new Headers({ cookie: "off=15%; sid=abc" }), "off"), "15%"],
    [() => SetCookie.parse("k=v; expires=Thu, 01-Jan-60 12:00:00 GMT"), {
      expires: new Date("2060-01-01T12:00:00Z"),
    }],
  ]);
});

describe("matching", () => {
  itMatches([
    [
      () =>
        negotiateType(request({ accept: "application/json;charset=UTF-8" }), [
          "text/html",
          "application/json",
        ]),
      "application/json",
    ],
    [() => negotiateLanguage(request({ "accept-language": "ko-KR" }), ["en", "ko"]), "ko"],
    [
      () =>
        negotiateLanguage(request({ "accept-language": "zh-Hant-TW, zh-Hant;q=0.8, en;q=0.5" }), [
          "en",
          "zh",
          "zh-TW",
        ]),
      "zh-TW",
    ],
    [
      () =>
        negotiateLanguage(request({ "accept-language": "zh-TW, zh;q=0.9" }), [
          "zh-Hans",
          "zh-Hant",
        ]),
      "zh-Hant",
    ],
    [
      () =>
        negotiateLanguage(request({ "accept-language": "en-GB, fr;q=0.9, en;q=0.8" }), [
          "en",
          "fr",
        ]),
      "fr",
    ],
    [() => negotiateLanguage(request({ "accept-language": "*" }), ["sv", "en"]), "sv"],
  ]);
});

describe("split inside quotes", () => {
  itMatches([
    [
      () =>
        negotiateType(
          request({ accept: 'text/csv;cols="a, text/html, b";q=0.2, text/plain;q=0.5' }),
          ["text/html", "text/plain"],
        ),
      "text/plain",
    ],
    [
      () =>
        Link.parse(
          '<https://example.com/img/w_80,h_80/a.png>; rel=preload; crossorigin; imagesizes="(min-width: 40em) 80px, 100vw", </p/2>; rel="next"',
        ),
      [{
        href: "https://example.com/img/w_80,h_80/a.png",
        params: { imagesizes: "(min-width: 40em) 80px, 100vw" },
      }, { href: "/p/2", rel: ["next"] }],
    ],
    [
      () =>
        WWWAuthenticate.parse(
          'Basic realm="files", Bearer realm="api", scope="repository:team/app:pull,push"',
        ),
      [{ scheme: "Basic" }, {
        scheme: "Bearer",
        params: { scope: "repository:team/app:pull,push" },
      }],
    ],
  ]);
});

describe("ties", () => {
  itMatches([
    [
      () =>
        negotiateType(request({ accept: "text/markdown, text/html, */*" }), [
          "text/html",
          "text/markdown",
        ]),
      "text/markdown",
    ],
    [() => negotiateType(request({ accept: "*/*" }), ["text/html", "text/markdown"]), "text/html"],
    [
      () =>
        negotiateEncoding(request({ "accept-encoding": "gzip, deflate, br, zstd" }), [
          "br",
          "gzip",
          "identity",
        ]),
      "br",
    ],
  ]);
});

describe("q=0", () => {
  itMatches([
    [
      () =>
        negotiateType(request({ accept: "image/*, image/avif;q=0" }), ["image/avif", "image/png"]),
      "image/png",
    ],
  ]);
});

describe("one bad member", () => {
  itMatches([
    [
      () =>
        negotiateLanguage(request({ "accept-language": "fr-CH, de;q=0,7, it_IT;q=0,3" }), [
          "en",
          "fr-CH",
        ]),
      "fr-CH",
    ],
    [() => Cookie.parse('a=1; prefs={"k":0,"m":"x"}; sid=abc'), {
      a: "1",
      prefs: '{"k":0,"m":"x"}',
      sid: "abc",
    }],
  ]);
});

describe("empty is not absent", () => {
  itMatches([
    [() => negotiateEncoding(request({ "accept-encoding": "" }), ["gzip", "identity"]), "identity"],
  ]);
});

describe("joined lines", () => {
  itMatches([
    [() => ContentType.parse("application/json; charset=utf-8, application/json"), {
      type: "application/json",
      params: { charset: "utf-8" },
    }],
    [() => splitSetCookie("a=1; Expires=Tue, 01 Jan 2030 00:00:00 GMT; HttpOnly, b=x==; Path=/"), [
      "a=1; Expires=Tue, 01 Jan 2030 00:00:00 GMT; HttpOnly",
      "b=x==; Path=/",
    ]],
  ]);
});

describe("repeats", () => {
  itMatches([
    [() => parseCookiePairs("id=inner; id=outer"), [["id", "inner"], ["id", "outer"]]],
  ]);
});

describe("write back", () => {
  itMatches([
    [
      () => Cookie.format({ consent: "basic,stats", "app:lang": "en" }),
      "consent=basic,stats; app:lang=en",
    ],
  ]);
});

describe("zero is a value", () => {
  itMatches([
    [() => SetCookie.format({ name: "sid", value: "", maxAge: 0 }), "sid=; Max-Age=0"],
  ]);
});

describe("ranges", () => {
  itMatches([
    [() => resolveRange(request({ range: "bytes=-300" }), { size: 40 }), {
      status: 206,
      ranges: [{ start: 0, end: 39 }],
    }],
    [
      () =>
        resolveRange(request({ range: "bytes=5-", "if-range": 'W/"v1"' }), {
          size: 40,
          etag: '"v1"',
        }),
      { status: 200 },
    ],
  ]);
});

describe("conditionals", () => {
  itMatches([
    [
      () =>
        evaluatePreconditions(request({ "if-none-match": '"old", W/"v,2"' }), { etag: '"v,2"' }),
      304,
    ],
    [
      () =>
        evaluatePreconditions(request({ "if-modified-since": "Mon, 01 Jan 2024 10:00:00 GMT" }), {
          lastModified: new Date("2024-01-01T10:00:00.450Z"),
        }),
      304,
    ],
  ]);
});

describe("invalid is not absent", () => {
  itMatches([
    [() => Expires.parse("-1"), new Date("1970-01-01T00:00:00Z")],
  ]);
});

describe("overwriting", () => {
  it("Vary.append keeps what is there", () => {
    const headers = new Headers({ vary: "Accept, origin" });
    Vary.append(headers, "Origin");
    assertEquals(headers.get("vary"), "Accept, origin");
  });
});
