import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { isIPv4 } from "node:net";
import { parseIpv4 } from "../../../encoding/uri/ip_address.ts";

const OCTETS = ["", "0", "00", "01", "7", "10", "255", "256", "1000", "1a", "/", ":", " 1", "1.1"];

describe("parseIpv4", () => {
  it("accepts the same addresses as Node, and reads their octets in order", () => {
    let texts = OCTETS;
    for (let count = 2; count <= 4; count++) {
      texts = [...OCTETS, ...texts.flatMap((start) => OCTETS.map((last) => `${start}.${last}`))];
    }
    for (const text of texts) {
      const bits = text.split(".").reduce((sum, octet) => sum * 256 + Number(octet), 0);
      assertEquals(parseIpv4(text), isIPv4(text) ? bits : undefined, text);
    }
  });
});
