import { assert, assertEquals } from "@std/assert";
import { existsSync, globSync } from "node:fs";
import { dirname } from "node:path";
import { fields, lint } from "../../mod.ts";
import { inProject } from "../runtimes/commands.ts";

const read = (path: string) => Deno.readTextFileSync(inProject(path));
const pages = globSync("docs/*.md", { cwd: inProject("") });
const rows = [
  ...read("docs/field-table.md").matchAll(
    /^\| (\S+)( \(deprecated\))? \| `.+` \| \[.+\]\(https:.+\) \|$/gm,
  ),
];

Deno.test("the field table has a value and a spec for each field of the registry", () => {
  assertEquals(rows.map(([, name]) => name), fields.map(({ name }) => name));
});

Deno.test("the field table marks the fields that lint calls deprecated", () => {
  const isDeprecated = (name: string) =>
    lint(new Headers({ [name]: "1" })).some(({ code }) => code === "deprecated");
  assertEquals(
    rows.filter(([, , mark]) => mark).map(([, name]) => name),
    fields.map(({ name }) => name).filter(isDeprecated),
  );
});

Deno.test("the README links to every page", () => {
  assertEquals(pages.filter((page) => !read("README.md").includes(`](${page})`)), []);
});

Deno.test("links between files lead somewhere", () => {
  for (const page of ["README.md", ...pages]) {
    for (const [, target] of read(page).matchAll(/\]\((?!https:|#)([^)#]+)/g)) {
      assert(existsSync(inProject(`${dirname(page)}/${target}`)), `${page} links to ${target}`);
    }
  }
});
