import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  AltSvc,
  AltUsed,
  Connection,
  EarlyData,
  Expect,
  Host,
  KeepAlive,
  Priority,
  RequestTimeout,
  Trailer,
  TransferEncoding,
  Upgrade,
  XForwardedHost,
} from "../../../../mod.ts";
import { itReads, itRefuses, itWrites } from "../../../support/tables.ts";

describe("Connection", () => {
  itReads(Connection, [["Keep-Alive, Upgrade", ["keep-alive", "upgrade"]], [
    "a b, close",
    ["close"],
    "error",
  ], ["", undefined]]);

  it("appends no duplicate", () => {
    const headers = new Headers({ connection: "Upgrade" });
    Connection.append(headers, ["upgrade", "TE"]);
    assertEquals(headers.get("connection"), "Upgrade, TE");
  });
});

describe("Keep-Alive", () => {
  itReads(KeepAlive, [
    ["timeout=5, max=1000", { timeout: 5, max: 1000 }],
    ["MAX=0, other", { max: 0, extensions: { other: true } }],
    ["timeout=-1, max=1", { max: 1 }, "error"],
    ["", undefined],
  ]);
  itWrites(KeepAlive, [[{ timeout: 0, max: 1 }, "timeout=0, max=1"]]);
  itRefuses(KeepAlive, [{ max: 1.5 }, { timeLimit: 1 }, 5]);
});

describe("Upgrade", () => {
  itReads(Upgrade, [
    // RFC 9110 section 7.8
    ["websocket, IRC/6.9, RTA/x11", [{ name: "websocket" }, { name: "IRC", version: "6.9" }, {
      name: "RTA",
      version: "x11",
    }]],
    ["a/, b/1/2, h2c", [{ name: "h2c" }], "error"],
  ]);
  itWrites(Upgrade, [[[{ name: "HTTP", version: "3.0" }, "h2c"], "HTTP/3.0, h2c"]]);
  itRefuses(Upgrade, [{ name: "a/1" }, { name: "a", version: "" }, { name: "a", version: "1, b" }]);
});

describe("Transfer-Encoding", () => {
  itReads(TransferEncoding, [["GZIP, chunked", ["gzip", "chunked"]], ["gzip, gzip", [
    "gzip",
    "gzip",
  ]], ['"chunked"', undefined]]);
});

describe("Trailer", () => itReads(Trailer, [["ETag, Server-Timing", ["ETag", "Server-Timing"]]]));

describe("Expect", () => itReads(Expect, [["100-Continue", ["100-continue"]], ["", undefined]]));

describe("Request-Timeout", () => itReads(RequestTimeout, [["30", 30], ["30s", undefined]]));

describe("Early-Data", () => {
  // RFC 8470 section 5.1: several or invalid instances are the same as one `1`.
  itReads(EarlyData, [["1", true], ["0", true, "error"], ["1, 1", true, "error"]]);
  itRefuses(EarlyData, ["0", 1]);

  it("is deleted by false", () => {
    const headers = new Headers({ "early-data": "1" });
    EarlyData.set(headers, false);
    assertEquals(headers.get("early-data"), null);
  });
});

describe("Priority", () => {
  itReads(Priority, [
    ["i", { urgency: 3, incremental: true }],
    ["u=7, i=?0", { urgency: 7, incremental: false }],
    ["u=1, u=2", { urgency: 2, incremental: false }, "warning"],
    ["u=8, i", { urgency: 3, incremental: true }, "error"],
    ["u=1, i=1", { urgency: 1, incremental: false }, "error"],
    ["u=1 i", undefined],
  ]);
  // RFC 9218 section 8: in a response, to leave a parameter out is not to send its default.
  itWrites(Priority, [[{ urgency: 1 }, "u=1"], [{ incremental: false }, "i=?0"], [{
    urgency: 3,
    incremental: true,
  }, "u=3, i"]]);
  itRefuses(Priority, [{ urgency: 8 }, { urgency: 0.5 }, { u: 1 }, 3]);
});

for (const field of [Host, XForwardedHost, AltUsed]) {
  describe(field.name, () => {
    itReads(field, [
      // RFC 9110 section 7.2 and RFC 3986 section 3.2
      ["WWW.Example.org", { host: "www.example.org" }],
      ["server.example.com:443", { host: "server.example.com", port: 443 }],
      ["192.0.2.1:0", { host: "192.0.2.1", port: 0 }],
      ["[2001:DB8::1]:080", { host: "[2001:db8::1]", port: 80 }],
      ["a:", { host: "a" }],
      ["a, b", field === XForwardedHost ? { host: "a" } : undefined, "error"],
      ["a:65536", undefined],
      ["a:-1", undefined],
      [":80", undefined],
      ["::1", undefined],
      ["[a]", undefined],
      ["user@a", undefined],
      ["a/b", undefined],
      ["a\\b", undefined],
      ["", undefined],
    ]);
    itWrites(field, [[{ host: "::1", port: 0 }, "[::1]:0"], [{ host: "[::1]" }, "[::1]"]]);
    itRefuses(field, [
      { host: "a:80" },
      { host: "[::1]:80" },
      { host: "a,b" },
      { host: "bücher.example" },
      { host: "a", port: 65536 },
      { port: 80 },
    ]);
  });
}

describe("a repeated Host", () => itReads(Host, [["a, a", undefined]]));

describe("Alt-Svc", () => {
  const h2 = { protocol: "h2", port: 443 };
  itReads(AltSvc, [
    // RFC 7838 sections 3 and 3.1
    ['h2="alt.example.com:8000", h2=":443"', [{ ...h2, host: "alt.example.com", port: 8000 }, h2]],
    ['h2=":443"; ma=2592000; persist=1', [{ ...h2, maxAge: 2592000, persist: true }]],
    ['w%3Dx%3Ay#z=":443", x%25y=":443"', [{ ...h2, protocol: "w=x:y#z" }, {
      ...h2,
      protocol: "x%y",
    }]],
    ['h2="[::1]:443"; ma=0; v="46,43"', [{
      ...h2,
      host: "[::1]",
      maxAge: 0,
      extensions: { v: "46,43" },
    }]],
    ["clear", "clear"],
    ['h2=":443", clear', "clear", "error"],
    ['h2=":443"; persist=0', [h2], "error"],
    ["h2=:443", [h2], "warning"],
    ['h3="a", h2=":443"', [h2], "error"],
    ["Clear", undefined],
    ["", undefined],
  ]);
  itWrites(AltSvc, [
    ["clear", "clear"],
    [{ ...h2, protocol: "w=x:y#z" }, 'w%3Dx%3Ay#z=":443"'],
    [{ ...h2, protocol: "x%y", maxAge: 0, persist: false }, 'x%25y=":443"; ma=0'],
  ]);
  itRefuses(AltSvc, [{ protocol: "h2" }, { port: 443 }, { ...h2, host: 'a"' }, {
    ...h2,
    maxAge: -1,
  }]);

  it("never appends clear and a service to each other", () => {
    const headers = new Headers({ "alt-svc": "clear" });
    AltSvc.append(headers, h2);
    AltSvc.append(headers, 'h3=":443"');
    assertEquals(headers.get("alt-svc"), 'h2=":443", h3=":443"');
    AltSvc.append(headers, "clear");
    assertEquals(headers.get("alt-svc"), "clear");
  });
});
