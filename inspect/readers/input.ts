// Taking in a file, up to a limit, and the error for input that cannot be read.

/** Input that can't be read. `where` is a line's number, a path into a JSON file, or a verdict on all of it. */
export class InputError extends Error {
  constructor(where: number | string, cause: string) {
    super(`${typeof where === "number" ? `line ${where}` : where}: ${cause}`);
  }
}

/** Its text must fit into one string, which in V8 has at most 536 million characters. */
export const MAX_MEGABYTES = 500;
const MAX_BYTES = MAX_MEGABYTES * 1_000_000;

/** A file or a pipe. A browser's `File` is one. */
export interface Input {
  /** In bytes, where it is known beforehand. */
  readonly size?: number;
  stream(): ReadableStream<Uint8Array>;
}

/** All bytes of the input. Throws `InputError` as soon as it is known to be over the limit. */
export async function readBytes(input: Input): Promise<Uint8Array> {
  checkSize(input.size ?? 0);
  const reader = input.stream().getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      size += next.value.length;
      checkSize(size);
      chunks.push(next.value);
    }
  } finally {
    await reader.cancel();
  }
  return joinChunks(chunks, size);
}

function checkSize(size: number): void {
  if (size <= MAX_BYTES) return;
  throw new InputError(
    "too large",
    `the limit is ${MAX_MEGABYTES} MB; save fewer requests, or leave out their bodies`,
  );
}

function joinChunks(chunks: readonly Uint8Array[], size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}
