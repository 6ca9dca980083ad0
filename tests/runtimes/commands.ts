// The other runtimes and tools, pinned, and a way to run them.

import { fileURLToPath } from "node:url";

/** The path of a file, given relative to the root of the project. */
export function inProject(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

/** Runs a command to its end and gives its output. A failure throws, with all that it printed. */
export async function run([program, ...args]: string[], cwd?: string): Promise<string> {
  const result = await new Deno.Command(program!, { args, cwd, stdin: "null" }).output();
  const [out, errors] = [result.stdout, result.stderr].map((part) =>
    new TextDecoder().decode(part)
  );
  if (!result.success) throw new Error(`${program} ${args.join(" ")} failed:\n${out}${errors}`);
  return out!.trim();
}

/** A temporary folder for `await using`. */
export async function temporaryFolder(): Promise<{ path: string } & AsyncDisposable> {
  const path = await Deno.makeTempDir({ prefix: "fieldwork-" });
  return { path, [Symbol.asyncDispose]: () => Deno.remove(path, { recursive: true }) };
}

// The binaries are run directly: a server started through npx would outlive the npx that we stop.
let bunPath: Promise<string> | undefined;
let workerdPath: Promise<string> | undefined;

export function bun(): Promise<string> {
  return bunPath ??= run(["npx", "-y", "bun@1.5.0", "--print", "process.execPath"]);
}

export function workerd(): Promise<string> {
  const locate = `node -p 'require(process.argv[1]).default' "$(command -v workerd)/../../workerd"`;
  return workerdPath ??= run(["npx", "-y", "--package=workerd@1.20261211.1", "--call", locate]);
}
