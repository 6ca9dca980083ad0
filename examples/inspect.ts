// Prints the typed value and the problems of each field in saved HTTP messages.

import { InputError } from "./inspect/lines.ts";
import { readMessages } from "./inspect/read.ts";
import { toJson, toReport, toText } from "./inspect/report.ts";

const USAGE = `Usage: deno task inspect [--json] [FILE]

Reads FILE, or standard input: the output of curl -i, -IL or -v, headers copied from a browser, or
a HAR file. The exit status is 0 if it could be read, whatever problems its fields have.`;

async function main(args: string[]): Promise<number> {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(USAGE);
    return 0;
  }
  const [file = "-", ...extra] = args.filter((arg) => arg !== "--json");
  const unexpected = /^-./.test(file) ? file : extra[0];
  if (unexpected) return fail(`unexpected argument ${unexpected}\n\n${USAGE}`, 2);
  if (!args.includes(file) && Deno.stdin.isTerminal()) return fail(`no input\n\n${USAGE}`, 2);

  const source = file === "-" ? "standard input" : file;
  let bytes: Uint8Array;
  try {
    bytes = await (file === "-" ? new Response(Deno.stdin.readable).bytes() : Deno.readFile(file));
  } catch (error) {
    return fail(`${source}: ${(error as Error).message}`, 1);
  }

  try {
    const reports = readMessages(bytes).map(toReport);
    console.log(args.includes("--json") ? toJson(reports) : toText(reports));
    return 0;
  } catch (error) {
    if (error instanceof InputError) return fail(`${source}: ${error.message}`, 1);
    throw error;
  }
}

function fail(message: string, status: number): number {
  console.error(`inspect: ${message}`);
  return status;
}

Deno.exitCode = await main(Deno.args);
