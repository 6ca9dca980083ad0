// The body that RFC 9110 section 15.3.7.2 shows for several ranges.

/** The parts from `first` to `last` of some content, under the boundary that `headers` announce. */
export function byteranges(
  headers: Headers,
  content: Uint8Array,
  ranges: readonly (readonly [first: number, last: number])[],
  type?: string,
): Uint8Array {
  const announced = /^multipart\/byteranges; boundary=([\w-]{1,70})$/;
  const boundary = announced.exec(headers.get("content-type") ?? "")?.[1];
  if (!boundary) throw new Error(`${headers.get("content-type")} announces no parts`);
  const encode = (text: string) => new TextEncoder().encode(text);
  const parts = ranges.flatMap(([first, last]) => [
    ...encode(`--${boundary}\r\n${type ? `Content-Type: ${type}\r\n` : ""}`),
    ...encode(`Content-Range: bytes ${first}-${last}/${content.length}\r\n\r\n`),
    ...content.subarray(first, last + 1),
    ...encode("\r\n"),
  ]);
  return Uint8Array.from([...parts, ...encode(`--${boundary}--\r\n`)]);
}
