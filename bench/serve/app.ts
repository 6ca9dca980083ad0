// Serves /SIZE from a source that makes new bytes as it is read, and /counts of what it did.

import { serveContent } from "../../mod.ts";

const CHUNK_SIZE = 65_536;

/** Of the last part that was opened. */
export interface Counts {
  made: number;
  isCancelled: boolean;
}

let counts: Counts = { made: 0, isCancelled: false };

function slice(start: number, end: number): ReadableStream<Uint8Array> {
  const own: Counts = { made: 0, isCancelled: false };
  counts = own;
  return new ReadableStream({
    pull(controller) {
      // Filled, so that its pages count as resident.
      const chunk = new Uint8Array(Math.min(CHUNK_SIZE, end - start - own.made)).fill(1);
      controller.enqueue(chunk);
      own.made += chunk.length;
      if (own.made === end - start) controller.close();
    },
    cancel: () => void (own.isCancelled = true),
  });
}

export default {
  fetch(request: Request): Response {
    const path = new URL(request.url).pathname.slice(1);
    if (path === "counts") return Response.json(counts);
    return serveContent(request, { size: Number(path), slice });
  },
};
