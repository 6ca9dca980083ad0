// The command, apart from the runtime that it runs on.

import type { Problem } from "../../mod.ts";
import { printable } from "../printable.ts";
import { type Input, InputError, readBytes } from "../readers/input.ts";
import type { Message } from "../readers/message.ts";
import { readMessages } from "../readers/read.ts";
import { problemsOf } from "../report.ts";
import { describeProblems } from "../summary.ts";
import { type Arguments, parseArguments, USAGE, UsageError, wantsHelp } from "./arguments.ts";
import { jsonOutput } from "./json_output.ts";
import { textOutput } from "./text_output.ts";

/** What the command needs of a runtime. */
export interface Host {
  readonly stdin: Input;
  readonly isStdinTerminal: boolean;
  readonly useColour: boolean;
  open(path: string): Promise<Input>;
  /** Writes the parts to standard output. It may stop early, if nobody reads them any more. */
  print(parts: Iterable<string>): Promise<void>;
  /** Writes a line to standard error. */
  printError(text: string): void;
}

const SUCCESS = 0;
const FAILURE = 1;
const WRONG_USAGE = 2;

/** Runs the command, and gives its exit status. */
export async function run(args: readonly string[], host: Host): Promise<number> {
  if (wantsHelp(args)) {
    await host.print([`${USAGE}\n`]);
    return SUCCESS;
  }
  try {
    return await inspect(parseArguments(args), host);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    host.printError(`inspect: ${printable(error.message)}\n\n${USAGE}`);
    return WRONG_USAGE;
  }
}

async function inspect({ file, json, advice, failOn }: Arguments, host: Host): Promise<number> {
  if (file === undefined && host.isStdinTerminal) throw new UsageError("no input");
  const path = file === "-" ? undefined : file;
  const fail = (cause: string): number => {
    host.printError(printable(`inspect: ${path ?? "standard input"}: ${cause}`));
    return FAILURE;
  };

  const messages = await load(path, host);
  if (messages instanceof Error) return fail(messages.message);
  const findings = new Map(messages.map((one) => [one, problemsOf(one, advice ?? false)]));
  await host.print(json ? jsonOutput(findings) : textOutput(findings, host.useColour));

  const failing = [...findings.values()].flat().filter((problem) => fails(problem, failOn));
  return failing.length ? fail(`${describeProblems(failing)} (--fail-on ${failOn})`) : SUCCESS;
}

/** The messages of a file or of standard input, or why they cannot be had. */
async function load(path: string | undefined, host: Host): Promise<Message[] | Error> {
  let bytes: Uint8Array;
  try {
    bytes = await readBytes(path === undefined ? host.stdin : await host.open(path));
  } catch (error) {
    return error as Error;
  }
  try {
    return readMessages(bytes);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function fails({ severity }: Problem, failOn: Arguments["failOn"]): boolean {
  return failOn === "warning" || failOn === severity;
}
