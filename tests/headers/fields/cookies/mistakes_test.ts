// Slips that people make with cookies. The expected values follow RFC 6265bis.
import { assertEquals, assertFalse } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  Cookie,
  deleteCookie,
  getCookie,
  parseCookiePairs,
  SetCookie,
  setCookie,
} from "../../../../mod.ts";
import { asBytes, store } from "../../../support/messages.ts";
import {
  assertRefused,
  itGives,
  itReads,
  itRefuses,
  itSays,
  itThrows,
  itWrites,
  itWritesLoosely,
} from "../../../support/tables.ts";
import { itNeverLeaks } from "../../../support/wrong_input.ts";

const AB = { name: "a", value: "b", extensions: {} };
const LONGEST_PATH = "/".padEnd(1024, "x");

const everyAttribute = () => ({
  expires: new Date(0),
  maxAge: 1,
  domain: "example.com",
  path: "/",
  secure: true,
  httpOnly: true,
  sameSite: "Lax",
  partitioned: true,
  priority: "Low",
  extensions: { c: "d" },
});

describe("Set-Cookie", () => {
  itWrites(SetCookie, [
    [{ ...AB, sameSite: "lax", priority: "high" }, "a=b; SameSite=Lax; Priority=High"],
    [{ ...AB, maxAge: 59.7 }, "a=b; Max-Age=59"],
    [{ ...AB, maxAge: -0.5 }, "a=b; Max-Age=-1"],
  ]);
  itWritesLoosely(SetCookie, [
    [{ ...AB, httponly: true }, "a=b; HttpOnly"],
    [{ ...AB, "Max-Age": 5, same_site: "strict" }, "a=b; Max-Age=5; SameSite=Strict"],
    [{ Name: "a", Value: "b", Path: "/", Secure: true }, "a=b; Path=/; Secure"],
    [{ ...AB, httpOnly: false, httponly: true, signed: true }, "a=b"],
  ]);
  itRefuses(SetCookie, [
    { ...AB, maxAge: Infinity },
    { ...AB, path: `${LONGEST_PATH}x` },
    { ...AB, domain: "x".repeat(1025) },
  ]);

  itReads(SetCookie, [
    [`a=b; Path=${LONGEST_PATH}`, { ...AB, path: LONGEST_PATH }],
    [`a=b; Path=/ok; Path=${LONGEST_PATH}x`, { ...AB, path: "/ok" }, "warning"],
    [`a=b; Path=/${"é".repeat(512)}`, AB, "warning"],
    [asBytes(`a=b; Path=/${"é".repeat(512)}`), AB, "warning"],
    [`a=b; Max-Age=${"1".repeat(1025)}`, AB, "warning"],
    [`a=b; Secure=${"1".repeat(1025)}`, AB, "warning"],
    ['a="b"; Domain=[::1]', { ...AB, value: '"b"', domain: "[::1]" }],
    ["a=b; Expires=Tue, 01-Jan-2030 00:00:00 GMT", { ...AB, expires: new Date("2030-01-01") }],
  ]);

  const doubtful = [
    ['prefs={"a": 1}', "percent-encode it"],
    ["a=two words", "percent-encode it"],
    ["a=b\\c", "percent-encode it"],
    ["my name=b", "not a token"],
    ["a=1; Path=/, b=2", "its own line"],
    ["a=b; Expires=Tue Jan 01 2030 00:00:00 GMT+0900 (Japan Standard Time)", "toUTCString"],
    ["a=b; Expires=Tue, 01 Jan 2030 00:00:00 PST", "any zone"],
    ["a=b; Domain=localhost:3000", "no host matches"],
    ["a=b; Path=/ HttpOnly", "semicolon"],
    ["a=b; Secure, HttpOnly", "semicolons between"],
    ["a=b; HttpOnly=false", "gives HttpOnly a value"],
    ["a=b; MaxAge=60", "write Max-Age"],
    ["a=b; Same-Site=Lax", "write SameSite"],
    ["a=b; HttpOnyl", "write HttpOnly"],
    ["a=b; SameSite=Strict; samesite=Lax", "repeats SameSite"],
    ["a=b; Path=/a; Path=/b", "repeats Path"],
    ["a=b; c=1; c=2", "repeats an attribute"],
    [`a=b; Path=${LONGEST_PATH}x`, "Path over 1024 bytes"],
  ] as const;
  itSays(SetCookie, doubtful.map(([text, said]) => [text, "warning", said]));
  itWrites(SetCookie, doubtful.map(([text]) => [text, text]));

  it("quotes no part of a garbled line", () => {
    const problems = SetCookie.check("s3cret x=s3cret y; s3cret; s3cret; s3cret z; Domain=s3cret/");
    assertEquals(problems.length, 5);
    assertFalse(JSON.stringify(problems).includes("s3cret"));
  });

  for (const lines of [["="], ["=", "a=b; samesite=loose; Max-Age=soon", "c=d"]]) {
    it(`keeps ${lines.length} lines through an update that changes nothing`, () => {
      const headers = new Headers(lines.map((line) => ["set-cookie", line]));
      SetCookie.update(headers, (old) => old);
      SetCookie.update(headers, (old) => old?.map((cookie) => ({ ...cookie })));
      assertEquals(headers.getSetCookie(), lines);
    });
  }

  it("deletes every line for an update that gives none", () => {
    const headers = new Headers({ "set-cookie": "a=b" });
    SetCookie.update(headers, () => []);
    assertEquals(headers.getSetCookie(), []);
  });

  it("leaves the old lines where a later one cannot be held", () => {
    const inner = store({ "set-cookie": "old=1" });
    const append = () => {
      throw new TypeError("refused");
    };
    assertRefused(() => SetCookie.set({ ...inner, append }, ["a=1", "b=2"]), "Set-Cookie");
    assertEquals(inner.getSetCookie!(), ["old=1"]);
  });

  itNeverLeaks(SetCookie.format, () => [{ ...AB, ...everyAttribute() }]);
});

describe("setCookie", () => {
  const written = (name: string, attributes: object) => {
    const headers = new Headers();
    setCookie(headers, name, "1", attributes);
    return headers.get("set-cookie");
  };
  itGives(written, [
    ["a", { httponly: true, maxage: 1.5 }, "a=1; Max-Age=1; HttpOnly"],
    ["a", { PATH: "/é" }, "a=1; Path=/%C3%A9"],
    ["a", { NAME: "b", Value: "c" }, "a=1"],
    ["__Http-a", { Secure: true, "http-only": true }, "__Http-a=1; Secure; HttpOnly"],
    ["a", { domain: ".Example.com" }, "a=1; Domain=.Example.com"],
    ["a", { domain: "my_host" }, "a=1; Domain=my_host"],
    ["a", { domain: "127.0.0.1" }, "a=1; Domain=127.0.0.1"],
  ]);
  itThrows((attributes: object) => written("a", attributes), [
    [{ samesite: "none" }, "needs Secure"],
    [{ Domain: "bücher.example" }, "Punycode"],
    [{ path: `/${"é".repeat(200)}` }, "over 1024 bytes"],
    ...[
      "localhost:3000",
      "https://example.com",
      "*.example.com",
      "example.com/app",
      "a.example, b.example",
      "..example.com",
      '"example.com"',
    ].map((domain) => [{ domain }, "no host matches"] as const),
  ]);

  it("sees a misspelt Domain beside a __Host- name", () => {
    const attributes = { secure: true, path: "/", DOMAIN: "example.com" };
    assertRefused(() => written("__Host-a", attributes), "no Domain");
  });

  itNeverLeaks(setCookie, () => [new Headers(), "a", "b", everyAttribute()]);
});

describe("deleteCookie", () => {
  const GONE = "=; Expires=Thu, 01 Jan 1970 00:00:00 GMT; Max-Age=0";
  const deleted = (name: string, attributes: object) => {
    const headers = new Headers();
    deleteCookie(headers, name, attributes);
    return headers.get("set-cookie");
  };
  itGives(deleted, [
    ["a", { Path: "/b", "max-age": 60 }, `a${GONE}; Path=/b`],
    ["a", { Partitioned: true }, `a${GONE}; Secure; Partitioned`],
    ["a", { sameSite: "none" }, `a${GONE}; Secure; SameSite=None`],
    ["__Host-a", { path: undefined, secure: undefined }, `__Host-a${GONE}; Path=/; Secure`],
  ]);
  itThrows((domain: string) => deleted("a", { domain }), [["localhost:3000", "no host matches"]]);
  itNeverLeaks(deleteCookie, () => [new Headers(), "a", everyAttribute()]);
});

describe("Cookie", () => {
  itSays(Cookie, [["a=1; flag; b=2", "error", "in place 2"]]);
  itNeverLeaks(getCookie, () => [new Headers({ cookie: "a=b" }), "a"]);
  itNeverLeaks(parseCookiePairs, () => ["a=b"]);
});
