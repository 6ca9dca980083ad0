// The expected values follow RFC 9111 section 4.4 and draft-ietf-httpbis-no-vary-search.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { cacheKey, invalidatedUrls } from "../../../../mod.ts";
import { itGives, itThrows } from "../../../support/tables.ts";
import { itNeverLeaks } from "../../../support/wrong_input.ts";
import { answer, type Fields, get, PAGE } from "./exchange.ts";

describe("cacheKey", () => {
  const query = (search: string, field: Parameters<typeof cacheKey>[1]) =>
    cacheKey(PAGE + search, field).slice(PAGE.length);
  itGives(query, [
    ["?b=1&%61=2#c", undefined, "?b=1&%61=2"],
    ["?", null, "?"],
    ["?b=1&%61=2", "params=()", "?b=1&%61=2"],
    ["?b=1&a=2", "key-order, params=(a)", "?b=1&a=2"],
    ["?b=2&%61=x&b=1", "key-order", "?a=x&b=2&b=1"],
    ["?utm=1", { params: ["utm"] }, ""],
    ["?a=1&id=2", { except: ["id"] }, "?id=2"],
    ["?a=1&id=2", { params: true }, ""],
    ["?a%26b%3Dc=1&a=2", 'params=("a&b=c")', "?a=2"],
    ["?é+気=1&a", 'params=("%C3%A9+%E6%B0%97")', "?a="],
    ["??a=1&a=2", 'params=("?a")', "?a=2"],
  ]);

  it("can be passed to map", () => {
    assertEquals([new URL(PAGE), `${PAGE}#a`].map(cacheKey as (url: string | URL) => string), [
      PAGE,
      PAGE,
    ]);
  });

  itThrows(cacheKey, [["/page", "absolute URL"], [get(), "the url of a Request"]]);
  itThrows((field) => cacheKey(PAGE, field), [[{ params: "utm" }, "No-Vary-Search: params"]]);
  itNeverLeaks(cacheKey, () => [PAGE, { keyOrder: true, params: ["a"] }]);
});

describe("invalidatedUrls", () => {
  const invalidated = (method: string, status: number, fields: Fields) =>
    invalidatedUrls({ ...get({}, `${PAGE}#a`), method }, answer(fields, status));
  itGives(invalidated, [
    ["POST", 200, {}, [PAGE]],
    ["PURGE", 399, {}, [PAGE]],
    ["POST", 400, { location: "/a" }, []],
    ["POST", 100, {}, []],
    ["GET", 302, { location: "/a" }, []],
    ["OPTIONS", 200, {}, []],
    ["QUERY", 200, {}, []],
    ["PUT", 201, { location: "a#b", "content-location": "?c" }, [
      PAGE,
      "https://example.com/a",
      `${PAGE}?c`,
    ]],
    ["PUT", 200, { "content-location": "https://EXAMPLE.com:443/page" }, [PAGE]],
    ["POST", 303, { location: "//other.example/", "content-location": "http://example.com/" }, [
      PAGE,
    ]],
    ["POST", 303, { location: "https://example.com:8443/", "content-location": "https://[" }, [
      PAGE,
    ]],
  ]);

  it("does not take two opaque origins for one", () => {
    const request = { ...get({}, "app://one/a"), method: "POST" };
    assertEquals(invalidatedUrls(request, answer({ location: "app://two/a" })), ["app://one/a"]);
  });

  itNeverLeaks(invalidatedUrls, () => [
    { ...get(), method: "POST" },
    { status: 201, headers: { location: "/a" } },
  ]);
});
