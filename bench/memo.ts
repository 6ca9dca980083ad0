// deno task bench:memo [filter | --short]
// Sends a million distinct values through each path that remembers results. All paths run in one
// process against one baseline, since the bound is on all that the library retains. Finding the
// paths fills the memo, so that process is not this one.
import { fileURLToPath } from "node:url";
import { head } from "./markdown.ts";
import { findMemoisedFields, NEGOTIATORS } from "./memo/paths.ts";

const fields = findMemoisedFields();
if (!fields.length) throw new Error("no field shares its values, so the memo would go unmeasured");

const names = [...fields, ...NEGOTIATORS].map(({ name }) => name);
// The short form, for CI, takes the field that makes the most objects, and one negotiator.
const filter = new RegExp(
  Deno.args[0] === "--short" ? "^(?:Link|negotiateLanguage)$" : Deno.args[0] ?? "",
  "i",
);
const chosen = names.filter((name) => filter.test(name));
if (!chosen.length) throw new Error(`no such path among ${names.join(", ")}`);

console.log(`### Retained heap on Deno ${Deno.version.deno}\n`);
console.log(head("Path", "distinct values", "peak in all, kB", "reached on", "under 1 MB"));
const script = fileURLToPath(new URL("memo/run.ts", import.meta.url));
// Bytecode that the engine would drop as unused must not make room for what is measured.
const args = ["run", "-A", "--v8-flags=--expose-gc,--no-flush-bytecode", script, ...chosen];
Deno.exitCode = (await new Deno.Command(Deno.execPath(), { args }).spawn().status).code;
