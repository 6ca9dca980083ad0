// `deno task bench:serve`: the memory that `serveContent` takes to send a large source, on each
// runtime, and what becomes of the source when a client stalls and then leaves.

import { inProject, run } from "../tests/runtimes/commands.ts";
import { RUNTIMES, type Server } from "../tests/runtimes/serve.ts";
import { head, line } from "./markdown.ts";
import type { Counts } from "./serve/app.ts";

const MIB = 2 ** 20;
const SIZES = [256 * MIB, 1024 * MIB];
const SAMPLE_EVERY = 32 * MIB;
const STALL_MS = 500;

const inMib = (bytes: number) => `${Math.round(bytes / MIB)} MiB`;
const wait = () => new Promise((resolve) => setTimeout(resolve, STALL_MS));

async function residentBytes({ pid }: Server): Promise<number> {
  return Number(await run(["ps", "-o", "rss=", "-p", String(pid)])) * 1024;
}

/** A bare socket, so that the client holds no memory of its own. */
async function ask({ url }: Server, size: number): Promise<Deno.Conn> {
  const { hostname, port, host } = new URL(url);
  const socket = await Deno.connect({ hostname, port: Number(port) });
  const request = `GET /${size} HTTP/1.1\r\nhost: ${host}\r\nconnection: close\r\n\r\n`;
  await socket.write(new TextEncoder().encode(request));
  return socket;
}

/** The most memory that the server held while it sent `size` bytes. */
async function peakFor(server: Server, size: number): Promise<number> {
  using socket = await ask(server, size);
  const buffer = new Uint8Array(MIB);
  let received = 0;
  let nextSample = 0;
  let peak = 0;
  for (let count = await socket.read(buffer); count !== null; count = await socket.read(buffer)) {
    received += count;
    if (received < nextSample) continue;
    nextSample += SAMPLE_EVERY;
    peak = Math.max(peak, await residentBytes(server));
  }
  if (received < size) throw new Error(`only ${received} of ${size} bytes arrived`);
  return peak;
}

/** What the source did for a client that read nothing, and then left. */
async function stallAndLeave(server: Server): Promise<Counts> {
  const socket = await ask(server, SIZES.at(-1)!);
  await wait();
  socket.close();
  await wait();
  return await (await fetch(`${server.url}/counts`)).json();
}

const peakTitles = SIZES.map((size) => `Peak for ${inMib(size)}`);
console.log(head("Runtime", "Idle", ...peakTitles, "Read for a stalled client", "When it leaves"));
for (const [runtime, serveIn] of Object.entries(RUNTIMES)) {
  await using server = await serveIn(inProject("bench/serve/app.ts"));
  const memory = [await residentBytes(server)];
  for (const size of SIZES) memory.push(await peakFor(server, size));
  const { made, isCancelled } = await stallAndLeave(server);
  console.log(line(runtime, ...memory.map(inMib), inMib(made), isCancelled ? "closed" : "OPEN"));
  if (!isCancelled) Deno.exitCode = 1;
}
