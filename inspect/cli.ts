/**
 * A command for Deno that prints the typed value and the problems of each field in saved HTTP
 * messages: the output of curl, headers copied from a browser, or a HAR file.
 *
 * ```sh
 * curl -sI https://example.com | deno run jsr:@fieldwork/headers/cli
 * deno run -R jsr:@fieldwork/headers/cli --fail-on error site.har
 * ```
 *
 * @module
 */

// This is the only file of the package that uses a runtime's own API.

import { run } from "./command/run.ts";
import type { Input } from "./readers/input.ts";

async function open(path: string): Promise<Input> {
  const file = await Deno.open(path);
  const { size } = await file.stat();
  return { size, stream: () => file.readable };
}

async function print(parts: Iterable<string>): Promise<void> {
  const encoder = new TextEncoder();
  try {
    for (const part of parts) {
      let bytes = encoder.encode(part);
      while (bytes.length) bytes = bytes.subarray(await Deno.stdout.write(bytes));
    }
  } catch (error) {
    // A reader such as `head` has seen enough.
    if (!(error instanceof Deno.errors.BrokenPipe)) throw error;
  }
}

if (import.meta.main) {
  Deno.exitCode = await run(Deno.args, {
    stdin: { stream: () => Deno.stdin.readable },
    isStdinTerminal: Deno.stdin.isTerminal(),
    useColour: Deno.stdout.isTerminal() && !Deno.noColor,
    open,
    print,
    printError: console.error,
  });
}
