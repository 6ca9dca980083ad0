// Runs the examples that are programs, and finds the outside programs that some tests need.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { inProject } from "../runtimes/commands.ts";

/** The full path of the first of these programs that is on PATH. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (Deno.env.get("PATH") ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export interface Outcome {
  code: number;
  stdout: string;
  stderr: string;
}

/** Runs `deno run` with these arguments in the root of the project, and gives it `input`. */
export async function denoRun(args: string[], input: string | Uint8Array = ""): Promise<Outcome> {
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "--quiet", ...args],
    cwd: inProject(""),
    env: { NO_COLOR: "1" },
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const [{ code, stdout, stderr }] = await Promise.all([
    child.output(),
    new Blob([input as BlobPart]).stream().pipeTo(child.stdin),
  ]);
  const decoder = new TextDecoder();
  return { code, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
}
