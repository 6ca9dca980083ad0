// Each file of rules has its mirrored table, which in turn holds every rule to cases of both sorts.

import { assert, assertEquals } from "@std/assert";
import { readdirSync } from "node:fs";
import { messageRules } from "../../headers/lint/rules/mod.ts";
import { USAGE_RULES } from "../../headers/lint/rules/usage.ts";
import { inProject } from "../runtimes/commands.ts";

Deno.test("each file of lint rules has a table of cases", () => {
  const files = readdirSync(inProject("headers/lint/rules")).filter((file) => file !== "mod.ts");
  for (const file of files) {
    const path = `tests/headers/lint/rules/${file.replace(".ts", "_test.ts")}`;
    assert(Deno.readTextFileSync(inProject(path)).includes("describeRules("), path);
  }
});

Deno.test("each lint rule has a code of its own", () => {
  const codes = [...USAGE_RULES, ...messageRules()].map(({ code }) => code);
  assertEquals([...new Set(codes)], codes);
});
