// The expected values follow RFC 4918 section 10.
import { describe } from "@std/testing/bdd";
import { DAV, Depth, Destination, If, LockToken, Overwrite, Timeout } from "../../../../mod.ts";
import { itReads, itRefuses, itThrows, itWrites } from "../../../support/tables.ts";

describe("DAV", () => {
  itReads(DAV, [
    ["1,2,calendar-access", ["1", "2", "calendar-access"]],
    ["1, http://a.example/ns", ["1", "http://a.example/ns"], "warning"],
    ["<a:b, 2", ["2"], "error"],
    ["</relative>", undefined],
  ]);
  itWrites(DAV, [[
    [1, 2, "access-control", new URL("http://a.example/ns")],
    "1, 2, access-control, <http://a.example/ns>",
  ], [["a:b>, 3"], "<a:b%3E,%203>"]]);
});

describe("Depth", () => {
  itReads(Depth, [["INFINITY", "infinity"], ["2", undefined], ["0, 1", undefined], [
    "01",
    undefined,
  ]]);
  itThrows(Depth.format, [[Infinity, '"infinity"'], [2, "not 2"]]);
});

describe("Destination", () => {
  itReads(Destination, [["/a b", "/a%20b", "warning"], ["new.txt", undefined], [
    "//other.example/a",
    undefined,
  ]]);
  itWrites(Destination, [[new URL("https://a.example/b"), "https://a.example/b"]]);
  itRefuses(Destination, [{ href: "new.txt" }]);
});

describe("Overwrite", () =>
  itReads(Overwrite, [["f", false], ["false", undefined], ["T, F", undefined]]));

describe("Lock-Token", () => {
  itReads(LockToken, [["opaquelocktoken:a", "opaquelocktoken:a", "warning"], ["<a>", undefined], [
    "<a:1>, <a:2>",
    undefined,
  ], ["(<a:1>)", undefined]]);
});

describe("Timeout", () => {
  itReads(Timeout, [
    ["second-5", [5]],
    ["Second-4294967295", [4294967295]],
    ["Second-4294967296, Infinite", ["infinite"], "error"],
    ["600", undefined],
    ["Second- 5", undefined],
  ]);
  itWrites(Timeout, [[["infinite", 1.9], "Infinite, Second-1"]]);
  itRefuses(Timeout, [-1, 2 ** 32, Infinity]);
});

describe("If", () => {
  const token = "a:1";
  itReads(If, [
    ['(not<a:1>["]) ("])', [{
      conditions: [{ not: true, token }, { etag: { tag: "]) (", weak: false } }],
    }]],
    ["</a> (<a:1>) <http://b.example/> (<a:1>)", [{ resource: "/a", conditions: [{ token }] }, {
      resource: "http://b.example/",
      conditions: [{ token }],
    }]],
  ]);

  describe("is void where any part is", () => {
    const broken = [
      "<a:1>",
      "()",
      "(Not)",
      "(Not Not <a:1>)",
      "(<a:1>",
      "(<a:1> x)",
      "(<a:1>) x",
      "(<a:1>), (<a:2>)",
      "(<a:1> [abc])",
      "(<token>)",
      "((<a:1>))",
      "</a>",
      "</a> </b> (<a:1>)",
      "<a> (<a:1>)",
      "(<a:1>) </a> (<a:1>)",
      "</a (<a:1>)",
    ];
    itReads(If, broken.map((text) => [text, undefined]));
  });

  itWrites(If, [
    [
      { conditions: [{ token, not: false }, { not: true, etag: 'W/"x"' }, { etag: "y" }] },
      '(<a:1> Not [W/"x"] ["y"])',
    ],
    [[{ resource: "/é", conditions: [{ token }] }, {
      resource: "/é",
      conditions: [{ token: "a:2" }],
    }], "</%C3%A9> (<a:1>) (<a:2>)"],
    [{ conditions: [{ token: "a:1>) (Not <DAV:no-lock" }] }, "(<a:1%3E)%20(Not%20%3CDAV:no-lock>)"],
  ]);
  itThrows(If.format, [
    [{ conditions: [] }, "at least one condition"],
    [{ conditions: [{}] }, "either token or etag"],
    [{ conditions: [{ token, etag: "x" }] }, "either token or etag"],
    [{ conditions: [{ token, not: "no" }] }, "not must be a boolean"],
    [{ conditions: [{ token: "<a:1>" }] }, "without <>"],
    [
      [{ conditions: [{ token }] }, { resource: "/a", conditions: [{ token }] }],
      "for all, or for none",
    ],
  ]);
});
