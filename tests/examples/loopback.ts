// Servers on loopback, and a client that sends exactly what it is given.

import { Buffer } from "node:buffer";

/** A running server, for `await using`. */
export interface Server extends AsyncDisposable {
  url: string;
}

export function serve(handler: (request: Request) => Response | Promise<Response>): Server {
  const address = { hostname: "127.0.0.1", port: 0, onListen() {} };
  const server = Deno.serve(address, (request) => handler(request));
  return {
    url: `http://127.0.0.1:${server.addr.port}`,
    [Symbol.asyncDispose]: () => server.shutdown(),
  };
}

/** A response as it was on the wire, but for the framing of chunks. */
export interface Answer {
  status: number;
  headers: Headers;
  body: Buffer;
}

/** Unlike `fetch`, this adds no field, decompresses nothing, and leaves dot segments in the path. */
export async function send(
  server: Server,
  requestLine: string,
  fields: Record<string, string> = {},
): Promise<Answer> {
  const { hostname, port, host } = new URL(server.url);
  const lines = Object.entries({ host, connection: "close", ...fields })
    .map(([name, value]) => `${name}: ${value}\r\n`);
  const socket = await Deno.connect({ hostname, port: Number(port) });
  await socket.write(Buffer.from(`${requestLine} HTTP/1.1\r\n${lines.join("")}\r\n`));
  const bytes = Buffer.from(await new Response(socket.readable).arrayBuffer());

  const end = bytes.indexOf("\r\n\r\n");
  const [statusLine, ...rest] = bytes.toString("latin1", 0, end).split("\r\n");
  const headers = new Headers(rest.map((line) => line.split(/: (.*)/, 2)));
  const sent = bytes.subarray(end + 4);
  const body = headers.get("transfer-encoding") === "chunked" ? joinChunks(sent) : sent;
  return { status: Number(statusLine!.split(" ")[1]), headers, body };
}

function joinChunks(sent: Buffer): Buffer {
  const chunks: Buffer[] = [];
  for (let at = 0; at < sent.length;) {
    const start = sent.indexOf("\r\n", at) + 2;
    const size = parseInt(sent.toString("latin1", at, start), 16);
    if (!size) break;
    chunks.push(sent.subarray(start, start + size));
    at = start + size + 2;
  }
  return Buffer.concat(chunks);
}
