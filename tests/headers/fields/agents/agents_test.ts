import { describe, it } from "@std/testing/bdd";
import { From, parseProducts, Server, UserAgent } from "../../../../mod.ts";
import { asBytes } from "../../../support/messages.ts";
import {
  assertDeepFrozen,
  itGives,
  itReads,
  itRefuses,
  itWrites,
} from "../../../support/tables.ts";

describe("From", () => {
  const address = "spider-admin@example.org";
  itReads(From, [
    // RFC 9110 section 10.1.2 and RFC 5322 section 3.4
    [address, { address }],
    [`<${address}>`, { address }],
    [`Web Spider <${address}>`, { address, name: "Web Spider" }],
    [`"Spider, \\"W\\" <x>" <${address}>`, { address, name: 'Spider, "W" <x>' }],
    [`${address} (Spider, Web)`, { address, name: "Spider, Web" }],
    [asBytes(`東京 <${address}>`), { address, name: "東京" }],
    ["googlebot(at)googlebot.com", { address: "googlebot(at)googlebot.com" }],
    [`${address}, ${address}`, { address }, "warning"],
    [`A <${address}>, B <b@example.org>`, { address, name: "A" }, "error"],
    ["<>", undefined],
    ["two words", undefined],
  ]);
  itWrites(From, [[{ address }, address], [
    { address, name: "a <b>, c" },
    `"a <b>, c" <${address}>`,
  ]]);
  itRefuses(From, [{ address: "a@b>, <c@d" }, { address: "é@b" }, { address, name: "\n" }, {}]);
});

for (const field of [UserAgent, Server]) {
  describe(field.name, () => {
    const text = "Mozilla/5.0 (KHTML, like Gecko)";
    itReads(field, [[text, text], [asBytes("アプリ/1"), "アプリ/1"], ["a\x7f", undefined], [
      "",
      undefined,
    ]]);
    itRefuses(field, ["a\r\nb: c", 1]);
  });
}

describe("parseProducts", () => {
  itGives((text: string | undefined) => parseProducts(text), [
    // RFC 9110 sections 10.1.5, 5.6.3 and 5.6.5
    ["CERN-LineMode/2.15 libwww/2.17b3", [{ name: "CERN-LineMode", version: "2.15" }, {
      name: "libwww",
      version: "2.17b3",
    }]],
    ["a/1\tb", [{ name: "a", version: "1" }, { name: "b" }]],
    ["a (b (c/1) \\) d) e", [{ name: "a", comment: "b (c/1) ) d" }, { name: "e" }]],
    ["a(b) (c)", [{ name: "a", comment: "b; c" }]],
    ["(a) b", [{ name: "", comment: "a" }, { name: "b" }]],
    ["a (cut short", [{ name: "a", comment: "cut short" }]],
    [" ", []],
    [undefined, []],
  ]);

  it("gives frozen data", () => assertDeepFrozen(parseProducts("a/1 (b)")));
});
