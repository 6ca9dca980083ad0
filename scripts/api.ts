// The public API, as `deno doc` describes it.

import { fileURLToPath } from "node:url";

/** A type in `deno doc`'s output. What `value` holds depends on the `kind`. */
export interface TypeNode {
  kind: string;
  repr?: string;
  value?: unknown;
}

export interface Member {
  name: string;
  optional?: boolean;
  tsType?: TypeNode;
  returnType?: TypeNode;
}

/** The parts of a declaration that the scripts and tests read. */
export interface Declaration {
  kind: string;
  jsDoc?: { tags?: { kind: string; doc?: string }[] };
  def: {
    tsType?: TypeNode;
    typeParams?: { name: string }[];
    extends?: TypeNode[];
    properties?: Member[];
    methods?: Member[];
  };
}

export interface Export {
  name: string;
  declarations: Declaration[];
}

/** What a module exports, types included. Its path is relative to the root of the project. */
export async function exportsOf(module: string): Promise<Export[]> {
  const { success, stdout } = await new Deno.Command(Deno.execPath(), {
    args: ["doc", "--json", module],
    cwd: fileURLToPath(new URL("..", import.meta.url)),
    stderr: "inherit",
  }).output();
  if (!success) throw new Error(`deno doc could not read ${module}`);
  const { nodes } = JSON.parse(new TextDecoder().decode(stdout));
  return Object.values<{ symbols: Export[] }>(nodes).flatMap(({ symbols }) => symbols);
}
