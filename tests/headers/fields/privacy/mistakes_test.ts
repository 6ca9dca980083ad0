// Slips that people make with the privacy fields. The expected values follow each field's spec.
import { describe } from "@std/testing/bdd";
import { ClearSiteData, DNT, ReferrerPolicy, Tk, XRobotsTag } from "../../../../mod.ts";
import { itReads, itSays, itThrows, itWrites, itWritesLoosely } from "../../../support/tables.ts";

describe("Clear-Site-Data", () => {
  itReads(ClearSiteData, [
    ['"cache", "storage:drafts"', ["cache", "storage:drafts"]],
    ['"Cookies", "executioncontexts"', ["cookies", "executionContexts"], "warning"],
    ['"Storage:Inbox"', ["storage:Inbox"], "warning"],
    ["'cache', 'storage'", ["cache", "storage"], "warning"],
    ['"new/kind"', ["new/kind"], "warning"],
    ['"cache"; "cookies"', undefined],
  ]);
  itWrites(ClearSiteData, [
    [["storage:drafts", "CACHE"], '"storage:drafts", "cache"'],
    ['"cookie"', '"cookie"'],
  ]);
  itSays(ClearSiteData, [
    ['"cookie"', "warning", '"cookie" is not known, and so is ignored; write cookies'],
    ['"execution-contexts"', "warning", "write executionContexts"],
    ['"all"', "warning", "or *"],
    ['"cache cookies"', "error", "a comma before the next"],
  ]);
});

describe("Referrer-Policy", () => {
  itSays(ReferrerPolicy, [
    ["no_referrer", "warning", "write no-referrer"],
    ["origin, no-referer", "warning", '"no-referer" is not known'],
    ["never", "warning", "write no-referrer or"],
    ["origin, policy2", "warning", "letters and hyphens"],
  ]);
  itWrites(ReferrerPolicy, [["no_referrer", "no_referrer"]]);
});

describe("DNT", () => {
  itReads(DNT, [
    ["1xyz", true],
    ["0!a=b", false],
    ["1a, 1a", true, "warning"],
    ["1 a", undefined],
    ['1"', undefined],
    ["2x", undefined],
  ]);
});

describe("Tk", () => {
  itWritesLoosely(Tk, [[{ Status: "T", "status-id": "a" }, "T;a"]]);
  itThrows(Tk.format, [[{ status: "NT" }, 'one character, not "NT"']]);
});

describe("X-Robots-Tag", () => {
  itReads(XRobotsTag, [["index, noai", [{ directive: "index" }, { directive: "noai" }]]]);
  itSays(XRobotsTag, [
    ["no-index", "warning", "write noindex"],
    ["googlebot: nofolow", "warning", "write nofollow"],
    ["max_snippet: 20", "warning", "write max-snippet"],
    ["none, noindex nofollow", "error", 'put commas between rules (in "noindex nofollow")'],
    ["max-snippet", "error", "give max-snippet a colon"],
  ]);
  itWritesLoosely(XRobotsTag, [[{ Agent: "a", DIRECTIVE: "none" }, "a: none"]]);
});
