import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  CDNLoop,
  ClientCert,
  ClientCertChain,
  Forwarded,
  MaxForwards,
  ProxyStatus,
  Via,
  XForwardedFor,
  XForwardedProto,
} from "../../../../mod.ts";
import { asBytes } from "../../../support/messages.ts";
import { itReads, itRefuses, itWrites } from "../../../support/tables.ts";

describe("Forwarded", () => {
  const extensions = {};
  itReads(Forwarded, [
    // RFC 7239 sections 4, 6.3 and 7.1
    ['for="_gazonk"', [{ for: "_gazonk", extensions }]],
    ['For="[2001:db8:cafe::17]:4711"', [{ for: "[2001:db8:cafe::17]:4711", extensions }]],
    ["for=192.0.2.60;proto=http;by=203.0.113.43", [{
      for: "192.0.2.60",
      proto: "http",
      by: "203.0.113.43",
      extensions,
    }]],
    ["for=192.0.2.43,for=unknown", [{ for: "192.0.2.43", extensions }, {
      for: "unknown",
      extensions,
    }]],
    ['host="a, for=b";proto=HTTPS;secret=c', [{
      host: "a, for=b",
      proto: "https",
      extensions: { secret: "c" },
    }], "warning"],
    ["for=192.0.2.43:80", [{ for: "192.0.2.43:80", extensions }], "warning"],
    ['for="2001:db8::1"', [{ for: "[2001:db8::1]", extensions }], "warning"],
    ["for=_a;for=_b", [{ for: "_a", extensions }], "error"],
    ["=, for=_a", [{ for: "_a", extensions }], "error"],
    ["", undefined],
  ]);
  itWrites(Forwarded, [
    [{ for: "192.0.2.43:80", proto: "https" }, 'for="192.0.2.43:80";proto=https'],
    [[{ for: "2001:db8::1" }, "for=_a"], 'for="[2001:db8::1]", for=_a'],
    [{ host: 'a";for=b' }, 'host="a\\";for=b"'],
  ]);
  itRefuses(Forwarded, [{ proto: "a;for=b" }, { extensions: { For: "_a" } }, { client: "_a" }]);

  it("does not append into a client's open quote", () => {
    const headers = new Headers({ forwarded: 'for="192.0.2.66' });
    Forwarded.append(headers, { for: "192.0.2.1" });
    assertEquals(headers.get("forwarded"), "for=192.0.2.66, for=192.0.2.1");
  });
});

describe("X-Forwarded-For", () => {
  const address = "192.0.2.1";
  itReads(XForwardedFor, [
    ["192.0.2.1,2001:DB8::1", [{ address }, { address: "2001:db8::1" }]],
    ["192.0.2.1:0, [::1]:65535, [::1]", [{ address, port: 0 }, { address: "::1", port: 65535 }, {
      address: "::1",
    }]],
    ["::ffff:192.0.2.1", [{ address: "::ffff:192.0.2.1" }]],
    ["unknown", [{ address: "unknown" }]],
    ['"junk, 192.0.2.1', [{ address }], "error"],
    ["192.0.2.256", undefined],
    ["192.0.2.01", undefined],
    ["192.0.2", undefined],
    ["192.0.2.1.", undefined],
    ["192.0.2.1:65536", undefined],
    ["[192.0.2.1]", undefined],
    ["1::2::3", undefined],
    ["example.com", undefined],
  ]);
  itWrites(XForwardedFor, [[[address, { address: "::1", port: 80 }], "192.0.2.1, [::1]:80"]]);
  itRefuses(XForwardedFor, [{ address: "192.0.2.1, 192.0.2.2" }, { address: "192.0.2.1:80" }, {
    address,
    port: 65536,
  }, {}]);
});

describe("X-Forwarded-Proto", () => {
  itReads(XForwardedProto, [["HTTPS", "https"], ["wss", "wss"], ["https,http", "https", "error"], [
    "https:",
    undefined,
  ]]);
});

describe("Via", () => {
  const hop = { version: "1.1", by: "a" };
  itReads(Via, [
    // RFC 9110 section 7.6.3
    ["1.0 fred, 1.1 p.example.net", [{ version: "1.0", by: "fred" }, {
      version: "1.1",
      by: "p.example.net",
    }]],
    ["HTTP/2 [::1]:8080", [{ protocol: "HTTP", version: "2", by: "[::1]:8080" }]],
    ['1.1 a (b, (c) \\) "d), 1.1 a', [{ ...hop, comment: 'b, (c) ) "d' }, hop]],
    [asBytes("1.1 a (東京)"), [{ ...hop, comment: "東京" }]],
    ["1.1 a (b", [{ ...hop, comment: "b" }], "error"],
    ["varnish, 1.1 a", [hop], "error"],
    ["1.1", undefined],
  ]);
  itWrites(Via, [
    [{ ...hop, comment: "b (c)" }, "1.1 a (b (c))"],
    [{ ...hop, comment: "b), 1.1 c (d" }, "1.1 a (b\\), 1.1 c \\(d)"],
    [{ ...hop, comment: "b\\" }, "1.1 a (b\\\\)"],
  ]);
  itRefuses(Via, [{ ...hop, by: "a, 1.1 b" }, { ...hop, version: "HTTP/1.1" }, {
    protocol: "HTTP",
    by: "a",
  }, { ...hop, comment: "\n" }]);
});

describe("Max-Forwards", () => {
  itReads(MaxForwards, [["0", 0], ["10", 10], ["-1", undefined], ["1, 2", undefined]]);
});

describe("CDN-Loop", () => {
  itReads(CDNLoop, [
    // RFC 8586 section 2
    ['foo123.foocdn.example, barcdn.example; trace="abcdef"', [{
      id: "foo123.foocdn.example",
      params: {},
    }, { id: "barcdn.example", params: { trace: "abcdef" } }]],
    ['AnotherCDN; abc=123; def="456"', [{ id: "AnotherCDN", params: { abc: "123", def: "456" } }]],
    ["a b, c:443", [{ id: "c:443", params: {} }], "error"],
  ]);
  itWrites(CDNLoop, [[{ id: "a", params: { b: "c, d", loops: 0 } }, 'a; b="c, d"; loops=0']]);
  itRefuses(CDNLoop, [{ id: "a;b=c" }, { id: "a,b" }, { id: "" }]);
});

describe("Proxy-Status", () => {
  itReads(ProxyStatus, [
    // RFC 9209 section 2.1
    ["cdn.example.org; next-hop=backend.example.org:8001", [{
      proxy: "cdn.example.org",
      nextHop: "backend.example.org:8001",
    }]],
    ["ExampleCDN; received-status=200", [{ proxy: "ExampleCDN", receivedStatus: 200 }]],
    ['a; error="http_protocol_error"; details="Malformed"', [{
      proxy: "a",
      error: "http_protocol_error",
      details: "Malformed",
    }], "warning"],
    ['a; error="no token"', [{ proxy: "a" }], "error"],
    ["a; next-protocol=:/wA=:", [{ proxy: "a", nextProtocol: "\xff\0" }]],
    ["a; error=dns_error; info-code=3", [{
      proxy: "a",
      error: "dns_error",
      extensions: { "info-code": { type: "integer", value: 3 } },
    }]],
  ]);
  itWrites(ProxyStatus, [[
    { proxy: "192.0.2.1", nextProtocol: "http/1.1" },
    '"192.0.2.1";next-protocol=http/1.1',
  ]]);
  itRefuses(ProxyStatus, [{ proxy: "a", nextProtocol: "日" }, { proxy: "a", nextProtocol: 2 }]);
});

describe("Client-Cert and Client-Cert-Chain", () => {
  itReads(ClientCert, [[":AQI=:, :AQI=:", undefined], ["AQI=", undefined]]);
  itWrites(ClientCertChain, [[Uint8Array.of(1, 2), ":AQI=:"], [
    [Uint8Array.of(1).buffer, ":AQI=:"],
    ":AQ==:, :AQI=:",
  ]]);
  itRefuses(ClientCert, ["-----BEGIN CERTIFICATE-----", [1, 2]]);
});
