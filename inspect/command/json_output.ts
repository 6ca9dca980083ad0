// The output of --json. Scripts read it, so its shape is permanent.

import { canonicalName, type Problem } from "../../mod.ts";
import { printableJson } from "../printable.ts";
import type { Message } from "../readers/message.ts";
import { fieldsOf, type Findings } from "../report.ts";

/** One message. What does not apply is left out. */
export interface JsonReport {
  start?: string | undefined;
  method?: string | undefined;
  status?: number | undefined;
  bodyLine?: number | undefined;
  fields: { name: string; lines: readonly string[]; value?: unknown }[];
  problems: readonly Problem[];
}

/** A list of reports, in parts: all of a large HAR file would not fit into one string. */
export function* jsonOutput(findings: Findings): Iterable<string> {
  let separator = "[\n";
  for (const [message, problems] of findings) {
    const list = JSON.stringify([toReport(message, problems)], bytesAsList, 2);
    yield separator + printableJson(list.slice("[\n".length, -"\n]".length));
    separator = ",\n";
  }
  yield "\n]\n";
}

function toReport(message: Message, problems: readonly Problem[]): JsonReport {
  const { start, method, status, bodyLine } = message;
  // Scripts select by name, so a name keeps its spelling when its field becomes known: "Ttl".
  const fields = fieldsOf(message).map(({ name, lines, value }) => ({
    name: canonicalName(name),
    lines,
    value,
  }));
  return { start, method, status, bodyLine, fields, problems };
}

function bytesAsList(_key: string, value: unknown): unknown {
  return value instanceof Uint8Array ? [...value] : value;
}
