// The example file server on loopback, over a temporary folder.

import { dirname, join } from "node:path";
import { fileServer } from "../../examples/file_server.ts";
import { temporaryFolder } from "../runtimes/commands.ts";
import { serve, type Server } from "./loopback.ts";

export interface Site extends Server {
  /** The folder that is served. Its parent is temporary too. */
  root: string;
  /** The path and status of each request so far. */
  log: [string, number][];
  /** The file server itself, to put behind another URL. */
  handler(request: Request): Promise<Response>;
}

/** When every file was last changed: the example date of RFC 9110 section 8.8.2. */
export const MODIFIED = "Tue, 15 Nov 1994 12:45:26 GMT";

/** Serves the files, with English as the fallback language and German and Japanese beside it. */
export async function serveSite(files: Record<string, string | Uint8Array>): Promise<Site> {
  const folder = await temporaryFolder();
  const root = join(folder.path, "public");
  await Deno.mkdir(root);
  for (const [name, content] of Object.entries(files)) {
    const path = join(root, name);
    await Deno.mkdir(dirname(path), { recursive: true });
    const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    await Deno.writeFile(path, bytes);
    await Deno.utime(path, new Date(MODIFIED), new Date(MODIFIED));
  }

  const handler = fileServer(root, ["en", "de", "ja"]);
  const log: Site["log"] = [];
  const server = serve(async (request) => {
    const response = await handler(request);
    log.push([new URL(request.url).pathname, response.status]);
    return response;
  });
  return {
    url: server.url,
    root,
    log,
    handler,
    async [Symbol.asyncDispose](): Promise<void> {
      await server[Symbol.asyncDispose]();
      await folder[Symbol.asyncDispose]();
    },
  };
}
