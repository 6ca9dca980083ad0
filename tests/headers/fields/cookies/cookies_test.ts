import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  Cookie,
  deleteCookie,
  getCookie,
  parseCookiePairs,
  SetCookie,
  setCookie,
  splitSetCookie,
} from "../../../../mod.ts";
import { asBytes, reader } from "../../../support/messages.ts";
import {
  assertRefused,
  itGives,
  itReads,
  itRefuses,
  itThrows,
  itWrites,
} from "../../../support/tables.ts";

type Attributes = Parameters<typeof setCookie>[3];

const AB = { name: "a", value: "b", extensions: {} };

describe("Cookie", () => {
  itReads(Cookie, [
    // RFC 6265 section 3.1
    ["SID=31d4d96e407aad42; lang=en-US", { SID: "31d4d96e407aad42", lang: "en-US" }],
    ['a="b"; c=%20; d=e=;f = ;', { a: '"b"', c: "%20", d: "e=", f: "" }],
    ["a=; a=2; A=3", { a: "", A: "3" }],
    ['a="open; b=1,2', { a: '"open', b: "1,2" }],
    ["a=\xc3\xa0", { a: "\xc3\xa0" }],
    ["flag; =1; a=\0; b=2", { b: "2" }, "error"],
    ["", undefined],
  ]);
  itWrites(Cookie, [[{ a: "1", b: undefined, c: "" }, "a=1; c="], ["a=1;a=2", "a=1;a=2"]]);
  itRefuses(Cookie, [{ a: "1; admin=1" }, { "a=b": "c" }, { "": "a" }, { a: " b" }, { a: 1 }, [
    "a=1",
  ]]);

  it("inherits no name", () => {
    const cookies = Cookie.parse("__proto__=1; constructor=2")!;
    assertEquals([Cookie.format(cookies), "toString" in cookies], [
      "__proto__=1; constructor=2",
      false,
    ]);
  });

  it("appends with a semicolon", () => {
    const headers = new Headers();
    Cookie.append(headers, { a: "1" });
    Cookie.append(headers, "b=2");
    assertEquals(headers.get("cookie"), "a=1; b=2");
  });
});

describe("parseCookiePairs", () => {
  itGives(parseCookiePairs, [["", []], ["a=1; b; a=%32", [["a", "1"], ["a", "%32"]]]]);
});

describe("getCookie", () => {
  itGives((cookie: string) => getCookie(reader({ cookie }), "id"), [
    ["sid=1; ID=2; x=id=3; id=4; id=5", "4"],
    ["id=", ""],
    ['id="a%20b"', "a b"],
    ['id="', '"'],
    ["id=a+b%2541%", "a+b%41%"],
    ["id=報", "報"],
    [asBytes("id=報"), "報"],
    ["id", undefined],
    ["a=\x01; id=1\x7f; id=2", "2"],
    ["id=1".padEnd(131_073, ";"), undefined],
  ]);

  it("finds nothing under an empty or missing name", () => {
    const from = reader({ cookie: "=1; a=2" });
    assertEquals([getCookie(from, ""), getCookie(from, undefined as never)], [
      undefined,
      undefined,
    ]);
  });
});

describe("Set-Cookie: one line", () => {
  itReads(SetCookie, [
    // RFC 6265 sections 3.1 and 5.2
    ["a=b; Path=/; Domain=example.com", { ...AB, path: "/", domain: "example.com" }],
    ["a=b; Path=/; Secure; HttpOnly", { ...AB, path: "/", secure: true, httpOnly: true }],
    ["a=; Expires=Sun, 06 Nov 1994 08:49:37 GMT", {
      ...AB,
      value: "",
      expires: new Date("1994-11-06T08:49:37Z"),
    }],
    [" a = b ;DOMAIN=.Example.COM;max-age=-1;", { ...AB, domain: "example.com", maxAge: -1 }],
    ["a=b; samesite=lax; partitioned; priority=HIGH", {
      ...AB,
      sameSite: "Lax",
      partitioned: true,
      priority: "High",
    }],
    ["a=b;\tPATH =/; Paths=/c", { ...AB, path: "/", extensions: { paths: "/c" } }],
    ["a=b; Secure=false; Max-Age=1; Max-Age=0", { ...AB, secure: true, maxAge: 0 }, "warning"],
    [
      'a="b; Comment=c"; Flag',
      { ...AB, value: '"b', extensions: { comment: 'c"', flag: true } },
      "warning",
    ],
    ["b", { ...AB, name: "" }, "warning"],
    ["=b=c", { ...AB, name: "", value: "b=c" }, "warning"],
    // A bad attribute is ignored, or brings back the default.
    ["a=b; Max-Age=1; Max-Age=1e3; Expires=0", { ...AB, maxAge: 1 }, "error"],
    ["a=b; Path=/c; Path=d; SameSite=Lax; SameSite=e", AB, "error"],
    ["a=b\0", undefined],
    ["=; Secure", undefined],
    ["", undefined],
  ]);
  itWrites(SetCookie, [
    [{ ...AB, expires: 0, secure: false }, "a=b; Expires=Thu, 01 Jan 1970 00:00:00 GMT"],
    [
      { ...AB, maxAge: 1, domain: "example.com", path: "/", secure: true, httpOnly: true },
      "a=b; Max-Age=1; Domain=example.com; Path=/; Secure; HttpOnly",
    ],
    [
      { ...AB, sameSite: "Strict", extensions: { c: true, d: 0, e: false } },
      "a=b; SameSite=Strict; c; d=0",
    ],
  ]);
  const changes = [
    { name: "a=b" },
    { name: "", value: "" },
    { value: "b; Domain=example.org" },
    { path: "/; Secure" },
    { path: "relative" },
    { domain: "a; Secure" },
    { maxAge: NaN },
    { expires: 1700000000 },
    { expires: "1600-01-01" },
    { sameSite: "Loose" },
    { priority: "Top" },
    { extensions: { Domain: "example.org" } },
    { extensions: { c: "d; Secure" } },
  ];
  itRefuses(SetCookie, changes.map((change) => ({ name: "a", value: "b", ...change })));
});

describe("Set-Cookie: many lines", () => {
  const DATED = "a=1; Expires=Wed, 09 Jun 2021 10:18:14 GMT";

  it("keeps the lines apart", () => {
    const { get, set, append, update, entry } = SetCookie;
    const headers = new Headers([entry("old=1")]);
    set(headers, [DATED, { name: "b", value: "2, c=3" }]);
    append(headers, "d=4");
    assertEquals(headers.getSetCookie(), [DATED, "b=2, c=3", "d=4"]);
    update(headers, (old) => old?.slice(1).map((cookie) => ({ ...cookie, secure: true })));
    assertEquals(headers.getSetCookie(), ["b=2, c=3; Secure", "d=4; Secure"]);
    set(headers, undefined);
    assertEquals(get(headers), undefined);
  });

  it("writes all or nothing", () => {
    const headers = new Headers({ "set-cookie": "old=1" });
    assertRefused(() => SetCookie.set(headers, ["a=1", "b=2; Max-Age=soon"]), "Max-Age");
    assertEquals(headers.getSetCookie(), ["old=1"]);
  });

  it("skips a bad line, and says why if there is no other", () => {
    const headers = new Headers({ "set-cookie": "=" });
    assertRefused(() => SetCookie.require(headers), "name=value");
    headers.append("set-cookie", "a=b");
    assertEquals(SetCookie.require(headers), [AB]);
  });

  it("splits the joined text of a look-alike", () => {
    const cookies = SetCookie.get(reader({ "set-cookie": `${DATED}, b=2` }));
    assertEquals(cookies?.map(({ name }) => name), ["a", "b"]);
  });

  itGives(splitSetCookie, [
    ["", []],
    ["a=1, b=2", ["a=1", "b=2"]],
    [`${DATED},b=2`, [DATED, "b=2"]],
    ["a=1,2,b=3; Secure, app:lang=en", ["a=1,2,b=3; Secure", "app:lang=en"]],
    ['a="open, cart[0]=1', ['a="open', "cart[0]=1"]],
  ]);
});

describe("setCookie", () => {
  const written = (name: string, value: string, attributes: Attributes) => {
    const headers = new Headers();
    setCookie(headers, name, value, attributes);
    return headers.get("set-cookie");
  };
  itGives(written, [
    ["a", 'é; "b"\n', {}, "a=%C3%A9%3B%20%22b%22%0A"],
    ["a", "", { path: "/é" }, "a=; Path=/%C3%A9"],
    ["__Secure-a", "b", { secure: true }, "__Secure-a=b; Secure"],
    ["__Host-a", "b", { secure: true, path: "/" }, "__Host-a=b; Path=/; Secure"],
    ["a", "b", { secure: true, sameSite: "None" }, "a=b; Secure; SameSite=None"],
    ["a", "b".repeat(4095), {}, `a=${"b".repeat(4095)}`],
  ]);

  itThrows((args: Parameters<typeof written>) => written(...args), [
    [["__Secure-a", "b"], "Secure"],
    [["__SECURE-a", "b"], "Secure"],
    [["__Host-a", "b", { path: "/" }], "Secure"],
    [["__Host-a", "b", { secure: true }], "Path=/"],
    [["__Host-a", "b", { secure: true, path: "/", domain: "example.com" }], "Domain"],
    [["__Http-a", "b", { secure: true }], "HttpOnly"],
    [["a", "b", { sameSite: "None" }], "Secure"],
    [["a", "b", { partitioned: true }], "Secure"],
    [["a", "b".repeat(4096)], "4096"],
    [["a", "é".repeat(700)], "4096"],
    [["a", "b", { domain: "bücher.example" }], "Punycode"],
    [["a", "\ud83d"], "well-formed"],
    [["", "b"], "name"],
    [["a b", "c"], "name"],
    [["a;b", "c"], "name"],
  ]);

  it("adds a line that getCookie reads back", () => {
    for (const value of ['"quoted"', "100%", "%41", " a+b ", "報告 😀", "Ã©"]) {
      assertEquals(getCookie(reader({ cookie: written("a", value, {})! }), "a"), value);
    }
  });
});

describe("deleteCookie", () => {
  const GONE = "=; Expires=Thu, 01 Jan 1970 00:00:00 GMT; Max-Age=0";
  const deleted = (name: string, attributes: Attributes) => {
    const headers = new Headers({ "set-cookie": "kept=1" });
    deleteCookie(headers, name, attributes);
    return headers.getSetCookie();
  };
  itGives(deleted, [
    ["a", undefined, ["kept=1", `a${GONE}`]],
    ["a", { path: "/b", maxAge: 60 }, ["kept=1", `a${GONE}; Path=/b`]],
    ["__Host-a", undefined, ["kept=1", `__Host-a${GONE}; Path=/; Secure`]],
    ["a", { partitioned: true }, ["kept=1", `a${GONE}; Secure; Partitioned`]],
  ]);
});
