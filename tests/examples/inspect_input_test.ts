// The kinds of input that `inspect` takes, and what it says about the rest.

import { assertEquals, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Buffer } from "node:buffer";
import { gzipSync } from "node:zlib";
import { InputError } from "../../examples/inspect/lines.ts";
import { readMessages } from "../../examples/inspect/read.ts";

/** Each message as its status or method, and its fields. */
function read(input: string | Uint8Array): [string | number | undefined, Record<string, string>][] {
  return readMessages(Buffer.from(input)).map((
    { status, method, headers },
  ) => [status ?? method, Object.fromEntries(headers)]);
}

const DATE = "Sun, 06 Nov 1994 08:49:37 GMT";
const FIELDS = { "content-type": "text/html", "date": DATE };
const BLOCK = `HTTP/1.1 200 OK\r\nContent-Type: text/html\r\nDate: ${DATE}\r\n\r\n`;
const LIST = Object.entries(FIELDS).map(([name, value]) => ({ name, value }));

const METER = "  % Total    % Received % Xferd  Average Speed   Time    Time     Time  Current\n" +
  "                                 Dload  Upload   Total   Spent    Left  Speed\n" +
  "\r  0     0    0     0    0     0      0      0 --:--:-- --:--:-- --:--:--     0";

describe("inspect reads one response from", () => {
  const utf16 = Buffer.from(`\uFEFF${BLOCK}`, "utf16le");
  const inputs = {
    "curl -I": BLOCK,
    "curl -i over HTTP/2": BLOCK.replace("HTTP/1.1 200 OK", "HTTP/2 200 "),
    "curl -i, whose body looks like fields": `${BLOCK}Age: 1\n< HTTP/1.1 404 Not Found\n`,
    "curl -i, whose body is binary": Buffer.concat([Buffer.from(BLOCK), gzipSync("body")]),
    "curl -I 2>&1": METER + "\n" + BLOCK,
    "a terminal": `$ curl -I example.com\n${BLOCK.replace("Date", "\x1b[1mDate\x1b[0m")}`,
    "an indented paste": `\n\n${BLOCK.replace(/^(?=\w)/gm, "    ")}`,
    "LF": BLOCK.replaceAll("\r", ""),
    "CR": BLOCK.replaceAll("\n", ""),
    "CR CR LF": BLOCK.replaceAll("\r", "\r\r"),
    "a folded line": BLOCK.replace("1994 ", "1994\r\n "),
    "UTF-8 with a byte order mark": `\uFEFF${BLOCK}`,
    "PowerShell's UTF-16": utf16,
    "UTF-16 without a mark": utf16.subarray(2),
    "big-endian UTF-16": Buffer.from(utf16).swap16(),
    "a copy with pseudo-fields": `:status: 200\ncontent-type: text/html\ndate: ${DATE}`,
    "a copied table": `:status\n200\ncontent-type\ntext/html\ndate\n${DATE}\n`,
    "a copied table with colons": `:status:\n200\nContent-Type:\ntext/html\nDate:\n${DATE}\n`,
  };
  for (const [name, input] of Object.entries(inputs)) {
    it(name, () => assertEquals(read(input), [[200, FIELDS]]));
  }
});

describe("inspect reads", () => {
  it("each response of curl -IL", () => {
    const input = `HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 301 Moved\r\nLocation: /a\r\n\r\n${BLOCK}`;
    assertEquals(read(input), [[100, {}], [301, { location: "/a" }], [200, FIELDS]]);
  });

  it("a body as a body, and says where it starts", () => {
    assertEquals(readMessages(Buffer.from(`${BLOCK}<p>Hello`))[0]?.bodyLine, 5);
  });

  const transcript = [
    "*   Trying 192.0.2.1:80...",
    "> GET / HTTP/1.1\r",
    "> Host: example.com\r",
    "> \r",
    "< HTTP/1.1 200 OK\r",
    "< Content-Type: text/html\r",
    "* Added cookie",
    `< Date: ${DATE}\r`,
    "< \r",
    "{ [12 bytes data]",
    "> Age: 1, quoted in the body",
  ].join("\n");
  const transcripts = {
    "curl -v": transcript,
    "curl -v with its progress meter": METER +
      transcript.replace("< HTTP", `${METER.slice(-79)}$&`),
    "curl -v --trace-time": transcript.replace(/^(?=[<>*{])/gm, "08:49:37.000001 "),
    "curl -vI": transcript.replace(/< (.*)\r/g, "$&\n$1\r"),
    "curl -v in PowerShell": Buffer.from(`\uFEFFcurl.exe : ${transcript}`, "utf16le"),
  };
  for (const [name, input] of Object.entries(transcripts)) {
    it(`both sides of ${name}`, () => {
      assertEquals(read(input), [["GET", { host: "example.com" }], [200, FIELDS]]);
    });
  }

  it("fields without a start line, empty ones too", () => {
    const expected = { "x-empty": "", ...FIELDS };
    for (
      const input of [
        `X-Empty:\nContent-Type: text/html\nDate: ${DATE}`,
        `x-empty\n\ncontent-type\ntext/html\ndate\n${DATE}`,
        `content-type:\ntext/html\nx-empty:\ndate:\n${DATE}`,
      ]
    ) assertEquals(read(input), [[undefined, expected]], input);
  });

  it("the requests and responses of a HAR file", () => {
    const request = {
      method: "GET",
      url: "https://example.com/",
      headers: [{ name: ":authority", value: "example.com" }, { name: "Accept", value: "*/*" }],
    };
    const headers = [...LIST, { name: "Vary", value: "Accept\nOrigin" }];
    const entries = [
      { request, response: { status: 200, statusText: "OK", headers } },
      { request, response: { status: 0, statusText: "", headers: [] } },
    ];
    assertEquals(read(JSON.stringify({ log: { version: "1.2", entries } })), [
      ["GET", { accept: "*/*" }],
      [200, { ...FIELDS, vary: "Accept, Origin" }],
      ["GET", { accept: "*/*" }],
    ]);
  });

  it("the JSON of Firefox's Copy All", () => {
    const input = JSON.stringify({ "Response Headers (62 B)": { headers: LIST } }, null, "\t");
    assertEquals(read(input), [[undefined, FIELDS]]);
  });
});

describe("inspect names the place and the cause for", () => {
  const har = (headers: unknown) =>
    JSON.stringify({ log: { entries: [{ request: { method: "GET", url: "/", headers } }] } });
  const inputs: Record<string, [input: string | Uint8Array, message: string]> = {
    "nothing": ["\n", "line 1: there are no fields"],
    "a page": ["\n<!doctype html>\n<title>Hello</title>", "line 2: "],
    "a list of words": ["apples\npears\n", "line 1: "],
    "a compressed file": [gzipSync(BLOCK), "line 1: this is binary data"],
    "a bad line in a later response": [BLOCK + BLOCK.replace("Date: ", "Date "), "line 7: "],
    "a bad line in a transcript": ["* Hello\n< HTTP/1.1 200 OK\n* Hello\n< no colon\n", "line 4: "],
    "a wrapped transcript": ["< HTTP/1.1 200 OK\n< Vary: Accept,\nOrigin\n", "line 3: expected"],
    "a failed transcript": [
      "* Trying\ncurl: (7) Failed to connect\n",
      "line 2: this output of curl",
    ],
    "a table out of step": [`server\ndate\n${DATE}\n`, "line 3: expected a field's name"],
    "other JSON": ['{ "name": "value" }', "line 1: this is JSON, but not a HAR file"],
    "a JSON list": ["[\n1\n]", "line 1: this is JSON, but not a HAR file"],
    "a bad word in JSON": ['{\n"log": {\n"entries": oops\n}\n}', "line 3: this is not valid JSON"],
    "a missing comma in JSON": ['{\n"a": 1\n"b": 2\n}', "line 3: this is not valid JSON"],
    "JSON that was cut off": ['{\n"log": {\n"entries": [\n', "line 3: the JSON ends too soon"],
    "a HAR without headers": [har(null), "log.entries[0].request.headers: expected a list"],
    "a HAR with a bad name": [har([{ name: "a b", value: "" }]), "request.headers[0].name: "],
    "a HAR with a bad value": [har([{ name: "a", value: "b\0c" }]), "request.headers[0].value: "],
  };
  for (const [name, [input, message]] of Object.entries(inputs)) {
    it(name, () => void assertThrows(() => read(input), InputError, message));
  }
});
