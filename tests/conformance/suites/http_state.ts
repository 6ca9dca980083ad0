// The cookie tests of the IETF's http-state working group.
import { parseCookieDate, SetCookie } from "../../../mod.ts";
import { cookiesSent } from "../cookie_jar.ts";
import { readRows } from "../files.ts";
import type { Suite } from "../suite.ts";

interface Row {
  readonly test: string;
  readonly received: readonly string[];
  readonly "sent-to"?: string;
  readonly sent: readonly { name: string; value: string }[];
}

const ORIGIN = new URL("http://home.example.org:8888/cookie-parser");

/** The suite takes 2019 for the future. */
const NOW = new Date("2015-01-01T00:00:00Z");

function sentBack({ received, "sent-to": to = "/cookie-parser-result" }: Row): string[][] {
  const cookies = received.flatMap((line) => SetCookie.parse(line) ?? []);
  return cookiesSent(cookies, ORIGIN, new URL(to, ORIGIN), NOW)
    .map(({ name, value }) => [name, value]);
}

export const cookieDates: Suite = {
  name: "http-state: dates",
  load: (root) =>
    ["examples", "bsd-examples"]
      .flatMap((file) =>
        readRows<{ test: string; expected: string | null }>(`${root}/http-state/dates/${file}.json`)
      )
      .map(({ test, expected }) => ({
        name: JSON.stringify(test),
        expected,
        run: () => parseCookieDate(test)?.toUTCString() ?? null,
      })),
};

export const cookieParser: Suite = {
  name: "http-state: parser",
  load: (root) =>
    readRows<Row>(`${root}/http-state/parser.json`)
      // Upstream does not run these either.
      .filter(({ test }) => !test.startsWith("DISABLED"))
      .map((row) => ({
        name: row.test,
        expected: row.sent.map(({ name, value }) => [name, value]),
        run: () => sentBack(row),
      })),
  differences: [{
    reason: "RFC 6265bis keeps a cookie that has no name; RFC 6265 drops it.",
    gives: {
      "0004": [["", "foo"]],
      "0021": [["a", "b"], ["", "x"], ["c", "d"]],
      "0023": [["", "foo"]],
      "0024": [["", "foo"]],
      "0025": [["", "foo"]],
      "0026": [["", "foo"]],
      "0027": [["", "bar"]],
      "0028": [["", "foo"]],
      CHROMIUM0009: [["", "BLAHHH"]],
      CHROMIUM0010: [["", '"BLA\\"HHH"']],
      CHROMIUM0012: [["", "ABC"]],
      MOZILLA0012: [["test", '"fubar! = foo'], ["", "five"]],
      MOZILLA0014: [["", "six"]],
      MOZILLA0015: [["", "seven"]],
      MOZILLA0016: [["", "eight"]],
      MOZILLA0017: [["", "eight"], ["test", "six"]],
      NAME0017: [["", "a=bar"]],
      NAME0023: [["", "foo"]],
      NAME0025: [["", "==a=bar"]],
      NAME0028: [["", "a"]],
      NAME0031: [["", '"foo']],
      NAME0032: [["", '"foo\\"bar']],
      NAME0033: [["", "aaa"]],
    },
  }],
};
