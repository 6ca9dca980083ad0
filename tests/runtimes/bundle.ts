// One file that Bun and workerd can run, without Deno's import maps and `npm:` specifiers.

import { pathToFileURL } from "node:url";
import { inProject, run, temporaryFolder } from "./commands.ts";
import testMap from "./import_map.json" with { type: "json" };

/** Bundles the module at a path. Imports of `node:` stay, for the runtime to give or refuse. */
export async function bundle(entry: string): Promise<string> {
  await using folder = await temporaryFolder();
  const base = pathToFileURL(inProject("tests/runtimes/"));
  const targets = Object.entries({ ...testMap.imports, "@std/testing/bdd": "./collector.ts" });
  const imports = Object.fromEntries(targets.map(([name, to]) => [name, new URL(to, base)]));
  const map = `${folder.path}/import_map.json`;
  await Deno.writeTextFile(map, JSON.stringify({ imports }));
  const options = ["--quiet", "--platform=browser", "--external=node:*", `--import-map=${map}`];
  return await run([Deno.execPath(), "bundle", ...options, entry], inProject(""));
}
