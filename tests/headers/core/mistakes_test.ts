// What every field does about the slips of its users and peers. RFC 9110 sections 5.6.1 and 5.6.3
// say what a sender must not write.
import { assertEquals, assertFalse, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import * as lib from "../../../mod.ts";
import { store } from "../../support/messages.ts";
import { assertRefused, itGives, itSays, itWrites, itWritesLoosely } from "../../support/tables.ts";
import { itNeverLeaks } from "../../support/wrong_input.ts";

describe("what recipients read, but senders must not write, is tidied", () => {
  itWrites(lib.Vary, [["Accept,,Origin,", "Accept, Origin"]]);
  itWrites(lib.IfNoneMatch, [[',"a"', '"a"']]);
  itWrites(lib.CacheControl, [["max-age = 60", "max-age=60"], [
    "public,,immutable",
    "public, immutable",
  ]]);
  itWrites(lib.WWWAuthenticate, [['Basic realm = "x"', 'Basic realm="x"']]);
  // RFC 6797 allows the space.
  itWrites(lib.StrictTransportSecurity, [["max-age = 60", "max-age = 60"]]);
});

describe("a key in another spelling, and a fraction of a second", () => {
  itWritesLoosely(lib.CacheControl, [
    [{ "max-age": 5, "S_MAXAGE": 6, "nostore": true }, "max-age=5, s-maxage=6, no-store"],
    [{ maxage: 1, maxAge: 2 }, "max-age=2"],
    [{ maxAge: 59.7 }, "max-age=59"],
  ]);
  itWritesLoosely(lib.CacheStatus, [[{ "Cache": "a", "fwd-status": 200 }, "a;fwd-status=200"]]);
  itWrites(lib.Age, [[0.9, "0"]]);
  itWrites(lib.AccessControlMaxAge, [[600.5, "600"]]);

  it("leaves the getters of a class in place", () => {
    class Tag {
      stray = 1;
      get host() {
        return "example.com";
      }
    }
    assertEquals(lib.Host.format(new Tag()), "example.com");
  });
});

describe("append after a peer's broken text", () => {
  const appended = (field: lib.AnyField, old: string, added: string) => {
    const headers = store({ [field.name]: old });
    field.append!(headers, added);
    return headers.get(field.name);
  };
  itGives(appended, [
    [lib.CacheControl, 'no-store, a="b', "max-age=1", "no-store, a=b, max-age=1"],
    [lib.Vary, "a, b\x01", "c", "a, c"],
    [lib.Vary, "a,".repeat(70_000), "c", "c"],
    [lib.Vary, "*", "Cookie", "*"],
    [lib.Vary, "Cookie", "*", "*"],
    [lib.CacheGroups, '"a" "b"', '"c"', '"c"'],
  ]);
});

describe("update", () => {
  it("leaves text that it could not read, unless it is given a value", () => {
    const headers = new Headers({ "if-match": '"a' });
    lib.IfMatch.update(headers, (old) => old);
    assertEquals(headers.get("if-match"), '"a');
    lib.IfMatch.update(headers, () => "*");
    assertEquals(headers.get("if-match"), "*");
  });
});

describe("a message", () => {
  itSays(lib.Vary, [["Accept, not a name", "error", '(in "not a name")']]);
  itSays(lib.CacheControl, [["public, max-age=soon", "error", '(in "max-age=soon")']]);
  itSays(lib.AcceptLanguage, [["sv;level=2", "warning", '"sv;level=2" has a parameter']]);
  itSays(lib.AcceptEncoding, [["br;level=2", "warning", "only q has a meaning"]]);
  itSays(lib.CacheGroups, [
    [`"a", 'b'`, "error", `use double quotes (in "'b'")`],
    ['"a", b', "error", '(in "b")'],
    ['"a",', "error", "ends too soon"],
  ]);

  it("quotes at most 60 characters, escaped", () => {
    const [problem] = lib.Age.check(`\u202e\x9b${"é".repeat(100)}`);
    assertStringIncludes(problem!.message, `"\\u202e\\u009b${"é".repeat(47)}…"`);
  });

  it("shows the value that a writer was given", () => {
    assertRefused(
      () => lib.CacheControl.format({ maxAge: "soon" } as never),
      'maxAge must be a whole number from 0 up, not "soon"',
    );
    assertRefused(
      () => lib.Link.format({ url: "/a", rel: "next" } as never),
      "for href, not undefined",
    );
  });

  it("quotes no credential in a URL, and nothing of a field that may be secret", () => {
    const said = [
      lib.Location.check("https://ann:hunter2@example.com/a b?key=hunter2#token=hunter2"),
      lib.integerField("X-Api-Key").check("hunter2"),
      lib.integerField("X-CSRFToken").check("hunter2"),
      lib.ContentSecurityPolicy.check("script-src 'nonce-hunter2' é"),
      lib.integerField({ name: "X-Pin", secret: true }).check("hunter2"),
      assertRefused(() => lib.createHeaders({ "X-Mine": "hunter2\n" })).problems,
      assertRefused(() => lib.quote("hunter2\n")).problems,
    ];
    assertEquals(said.map(({ length }) => length), [1, 1, 1, 1, 1, 1, 1]);
    assertFalse(JSON.stringify(said).includes("hunter2"));
  });
});

describe("the kinds", () => {
  for (const kind of [lib.integerField, lib.decimalField, lib.textField, lib.urlField]) {
    itNeverLeaks(kind, () => [{ name: "X", direction: "both" }]);
  }
  itNeverLeaks(lib.dateField, () => ["X", { strict: true }]);
  itNeverLeaks(lib.flagField, () => ["X", { on: "1", off: "0" }]);
  itNeverLeaks(lib.keywordField, () => ["X", ["a"], { open: true }]);
  itNeverLeaks(lib.tokenListField, () => ["X", { unique: "anyCase" }]);
  itNeverLeaks(lib.qualityListField, () => ["X", { allowEmpty: true }]);
  itNeverLeaks(lib.structuredField, () => ["X", () => lib.Age]);
  itNeverLeaks(lib.defineField, () => [{ name: "X", parse: Number, format: String }]);
  itNeverLeaks(lib.fieldFor, () => ["Age"]);
  itNeverLeaks(lib.inflate, () => [{ headers: { age: "1" } }]);
});
