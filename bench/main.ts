// deno task bench [filter] [--runtime deno|bun] [--quick] [--all-peers] [--traffic messages.json]
//                  [--chart speed.svg]
// Installs the peers, then runs the speed benchmark in one process for each runtime.
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { drawChart } from "./speed/chart.ts";
import type { Settings } from "./speed/settings.ts";
import manifest from "./peers/package.json" with { type: "json" };

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** A path from the command line, which is relative to where the task was started. */
const asTyped = (path: string): string => resolve(Deno.env.get("INIT_CWD") ?? ".", path);

const RUNTIMES: Record<string, readonly [string, ...string[]]> = {
  deno: [Deno.execPath(), "run", "-A", "--no-config", "--node-modules-dir=manual"],
  bun: ["npx", "-y", "bun@1.5.0"],
};

async function run(command: string, args: string[]): Promise<boolean> {
  return (await new Deno.Command(command, { args, cwd: pathOf("peers") }).spawn().status).success;
}

function isInstalled([name, version]: [string, string]): boolean {
  try {
    const text = Deno.readTextFileSync(pathOf(`peers/node_modules/${name}/package.json`));
    return JSON.parse(text).version === version;
  } catch {
    return false;
  }
}

const { values, positionals: [filter = ""] } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    runtime: { type: "string" },
    quick: { type: "boolean", default: false },
    "all-peers": { type: "boolean", default: false },
    traffic: { type: "string" },
    chart: { type: "string" },
  },
});
const chosen = Object.entries(RUNTIMES).filter(([name]) => name === (values.runtime ?? name));
if (!chosen.length) throw new Error("--runtime must be deno or bun");

if (!Object.entries(manifest.dependencies).every(isInstalled)) {
  const flags = ["--no-package-lock", "--ignore-scripts", "--no-audit", "--no-fund"];
  if (!await run("npm", ["install", ...flags])) Deno.exit(1);
}

const settings: Settings = {
  filter,
  results: Deno.makeTempFileSync(),
  quick: values.quick,
  allPeers: values["all-peers"],
  // A file that was asked for must be there; the default one need not be.
  traffic: values.traffic
    ? Deno.realPathSync(asTyped(values.traffic))
    : pathOf("../../shared/suites/traffic/messages.json"),
};
for (const [, [command, ...args]] of chosen) {
  if (!await run(command, [...args, pathOf("speed/run.ts"), JSON.stringify(settings)])) {
    Deno.exitCode = 1;
  }
}

if (values.chart && !Deno.exitCode) {
  const lines = Deno.readTextFileSync(settings.results).trim().split("\n");
  Deno.writeTextFileSync(asTyped(values.chart), drawChart(lines.map((line) => JSON.parse(line))));
}
Deno.removeSync(settings.results);
