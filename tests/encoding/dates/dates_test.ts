import { assertEquals, assertNotStrictEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { toDate } from "../../../encoding/dates/dates.ts";
import { DateHeader, formatHttpDate, parseCookieDate, parseHttpDate } from "../../../mod.ts";
import { itGives, itThrows } from "../../support/tables.ts";

const iso = (date: Date | undefined) => date?.toISOString().replace(".000Z", "");

describe("parseHttpDate", () => {
  itGives((text: string) => iso(parseHttpDate(text)), [
    // RFC 9110 section 5.6.7
    ["Sun, 06 Nov 1994 08:49:37 GMT", "1994-11-06T08:49:37"],
    ["Sunday, 06-Nov-94 08:49:37 GMT", "1994-11-06T08:49:37"],
    ["Sun Nov  6 08:49:37 1994", "1994-11-06T08:49:37"],
    ["Wed Nov 16 08:49:37 1994", "1994-11-16T08:49:37"],
    // RFC 9111 section 4.2: caches match dates in any case.
    ["SUN, 06 NOV 1994 08:49:37 gmt", "1994-11-06T08:49:37"],
    ["Sat, 31 Dec 2016 23:59:60 GMT", "2016-12-31T23:59:59"],
    ["Tue, 29 Feb 2000 00:00:00 GMT", "2000-02-29T00:00:00"],
    ["Mon, 01 Jan 0001 00:00:00 GMT", "0001-01-01T00:00:00"],
    ["Fri, 31 Dec 9999 23:59:59 GMT", "9999-12-31T23:59:59"],
    ["Thu, 29 Feb 1900 00:00:00 GMT", undefined],
    ["Thu, 31 Apr 2020 00:00:00 GMT", undefined],
    ["Sun, 00 Nov 1994 08:49:37 GMT", undefined],
    ["Sun, 06 Nov 1994 24:00:00 GMT", undefined],
    ["Sun, 06 Nov 1994 08:60:00 GMT", undefined],
    ["Sun, 06 Nov 1994 08:49:61 GMT", undefined],
    ["Sun, 06 Nix 1994 08:49:37 GMT", undefined],
    ["Sun, 06 Nov 1994 08:49:37 EST", undefined],
    ["Sun, 06 Nov 1994 08:49:37", undefined],
    ["Sun, 06 Nov 1994 08:49:37 GMT\n", undefined],
    ["Sun Nov  6 08-49-37 1994", undefined],
    ["Sun Nov 1  08:49:37 1994", undefined],
    ["Sunday, 06-Nov-94 08-49-37 GMT", undefined],
    // `Date.parse` takes these.
    ["0", undefined],
    ["2020", undefined],
    ["1994-11-06T08:49:37Z", undefined],
    ["", undefined],
  ]);

  it("takes a two-digit year more than 50 years ahead for the past", () => {
    const now = new Date().getUTCFullYear();
    const read = (year: number) =>
      parseHttpDate(`Monday, 01-Jan-${`${year}`.slice(2)} 00:00:00 GMT`)?.getUTCFullYear();
    assertEquals([read(now), read(now + 50), read(now + 51)], [now, now + 50, now - 49]);
  });

  it("gives a new Date each time", () => {
    const text = "Sun, 06 Nov 1994 08:49:37 GMT";
    assertNotStrictEquals(parseHttpDate(text), parseHttpDate(text));
  });
});

describe("formatHttpDate", () => {
  const text = "Sun, 06 Nov 1994 08:49:37 GMT";
  itGives(formatHttpDate, [
    [new Date("1994-11-06T08:49:37.999Z"), text],
    [784111777000, text],
    [{ epochSeconds: 784111777 }, text],
    [{ epochMilliseconds: 784111777000 }, text],
    [text, text],
    ["Sun Nov  6 08:49:37 1994", text],
    ["1994-11-06T08:49:37.5Z", text],
    ["1994-11-06T08:49:37", text],
    ["1994-11-06T17:49:37+09:00", text],
    ["1994-11-06T05:19:37-0330", text],
    ["1994-11-06", "Sun, 06 Nov 1994 00:00:00 GMT"],
    [0, "Thu, 01 Jan 1970 00:00:00 GMT"],
    [-1000, "Wed, 31 Dec 1969 23:59:59 GMT"],
    [1e11, "Sat, 03 Mar 1973 09:46:40 GMT"],
    ["0001-01-01", "Mon, 01 Jan 0001 00:00:00 GMT"],
    [Date.parse("0000-01-01"), "Sat, 01 Jan 0000 00:00:00 GMT"],
    [Date.parse("+010000-01-01") - 1, "Fri, 31 Dec 9999 23:59:59 GMT"],
  ]);

  itThrows(formatHttpDate, [
    [Date.parse("0000-01-01") - 1, "date"],
    [1, "seconds"],
    [784111777, "seconds"],
    [1e11 - 1, "seconds"],
    [NaN, "date"],
    [Infinity, "date"],
    [new Date(NaN), "date"],
    [new Date("+010000-01-01"), "date"],
    [{ epochSeconds: 784111777000 }, "date"],
    ["tomorrow", "date"],
    ["2023-02-29", "date"],
    ["2023-01-01T00:00:00+24:00", "date"],
    [{}, "date"],
    [[], "date"],
    [null, "date"],
    [true, "date"],
    [{ epochSeconds: null }, "date"],
  ]);
});

describe("ISO 8601 input", () => {
  for (const text of ["1999-12-31T23:59:57.5Z", "2000-01-01T05:29:57.123456+05:30"]) {
    it(`keeps the milliseconds of ${text}`, () => assertEquals(+toDate(text), Date.parse(text)));
  }
});

describe("the warning on a date", () => {
  // RFC 9110 section 5.6.7: 6 November 1994 was a Sunday.
  itGives((text: string) => DateHeader.check(text)[0]?.message.includes("weekday"), [
    ["Mon, 06 Nov 1994 08:49:37 GMT", true],
    ["Sunday, 06-Nov-94 08:49:37 GMT", false],
    ["Sun Nov  6 08:49:37 1994", false],
  ]);
});

describe("parseCookieDate", () => {
  itGives((text: string) => iso(parseCookieDate(text)), [
    // RFC 6265 section 3.1
    ["Wed, 09 Jun 2021 10:18:14 GMT", "2021-06-09T10:18:14"],
    ["Sun, 06 Nov 1994 08:49:37 GMT", "1994-11-06T08:49:37"],
    // Section 5.1.1: any order, any delimiters, trailing text, and no zones
    ["Sunday, 06-Nov-94 08:49:37 GMT", "1994-11-06T08:49:37"],
    ["Sun Nov  6 08:49:37 1994", "1994-11-06T08:49:37"],
    ["8:9:7 1994/NOVEMBER/6th", "1994-11-06T08:09:07"],
    ["06 Nov 1994 08:49:37 +0900", "1994-11-06T08:49:37"],
    ["06 Nov 1994 08:49:37 Dec 11:11:11 2001", "1994-11-06T08:49:37"],
    ["01 Jan 69 00:00:00", "2069-01-01T00:00:00"],
    ["01 Jan 70 00:00:00", "1970-01-01T00:00:00"],
    ["Tue, 01-Jan-69 00:00:00 GMT", "2069-01-01T00:00:00"],
    ["Thu, 01-Jan-70 00:00:00 GMT", "1970-01-01T00:00:00"],
    ["Sat, 01-Jan-19 00:00:00 GMT", "2019-01-01T00:00:00"],
    ["01 Jan 00 00:00:00", "2000-01-01T00:00:00"],
    ["01 Jan 1601 00:00:00", "1601-01-01T00:00:00"],
    ["31 Dec 1600 23:59:59", undefined],
    ["01 Jan 10000 00:00:00", undefined],
    ["30 Feb 2020 00:00:00", undefined],
    ["32 Jan 2020 00:00:00", undefined],
    ["01 Jan 2020 24:00:00", undefined],
    ["01 Jan 2020 00:00:60", undefined],
    ["01 Jan 2020 00:00:000", undefined],
    ["01 Jan 2020 00:00", undefined],
    ["01 2020 00:00:00", undefined],
    ["Jan 2020 00:00:00", undefined],
    ["", undefined],
  ]);
});
