// Slips that people make with validators. The expected values follow RFC 9110 sections 8.8 and 13.1.
import { describe } from "@std/testing/bdd";
import { ETag, IfMatch, IfNoneMatch, IfRange } from "../../../../mod.ts";
import { itSays, itThrows, itWrites, itWritesLoosely } from "../../../support/tables.ts";

describe("ETag", () => {
  itSays(ETag, [['"v1 gzip"', "warning", "holds a space"], [
    'W/"a\tb"',
    "warning",
    "holds a space",
  ]]);
  itWrites(ETag, [['"v1 gzip"', '"v1 gzip"']]);
  itWritesLoosely(ETag, [[{ Tag: "a", WEAK: true }, 'W/"a"']]);
  itThrows(ETag.format, [[{ tag: '"a"' }, "as a string"], [{ tag: 7 }, "not 7"]]);
});

describe("If-Match and If-None-Match", () => {
  itSays(IfNoneMatch, [['"a", "b c"', "warning", 'b c\\"" holds a space']]);
  itThrows(IfMatch.format, [[[], "give undefined to remove the condition"]]);
});

describe("If-Range", () => {
  itSays(IfRange, [
    ['W/"v1"', "warning", "never matches"],
    ["w/v1", "warning", "never matches"],
    ["Sat, 32 Oct 1994 19:43:31 GMT", "error", "or a date like"],
  ]);
  itWrites(IfRange, [['W/"v1"', 'W/"v1"']]);
  itWritesLoosely(IfRange, [[{ TAG: "a" }, '"a"']]);
});
