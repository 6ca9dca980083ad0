// The readers also run in a browser, so a runtime's own API is for the start-up file alone.

import { assertEquals } from "@std/assert";
import { globSync } from "node:fs";
import manifest from "../../deno.json" with { type: "json" };
import { inProject } from "../runtimes/commands.ts";

const files = globSync(["mod.ts", "{encoding,headers,negotiation,inspect}/**/*.ts"], {
  cwd: inProject(""),
}).map((path) => `./${path.replaceAll("\\", "/")}`);

/** The files whose code, apart from comments, matches a pattern. */
function filesWith(pattern: RegExp): string[] {
  const comments = /\/\*[^]*?\*\/|^\s*\/\/.*/gm;
  return files.filter((file) =>
    pattern.test(Deno.readTextFileSync(inProject(file)).replace(comments, ""))
  );
}

Deno.test("only the command's start-up file uses Deno's API", () => {
  assertEquals(filesWith(/\bDeno\??\.[a-zA-Z]|\bimport\.meta\b/), [manifest.exports["./cli"]]);
});

Deno.test("nothing uses Node's API", () => {
  assertEquals(filesWith(/["']node:|\b(?:Buffer|process)\??\.[a-z]|\b__dirname\b/), []);
});

Deno.test("only the page uses the DOM", () => {
  const users = filesWith(/\bdocument\.[a-z]|\bHTML\w*Element\b/);
  assertEquals(users.filter((file) => !file.startsWith("./inspect/page/")), []);
});
