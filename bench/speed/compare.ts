import type { Job, Side } from "./job.ts";

function meaning(side: Side, text: string): string {
  const view = side.view(side.run(side.prepare(text)));
  return JSON.stringify(view ?? null);
}

/** Throws if a peer disagrees with us for no listed reason. Gives a note for each listed one met. */
export function compare(job: Job, texts: readonly string[]): string[] {
  const notes = new Set<string>();
  for (const text of new Set(texts)) {
    const ours = meaning(job.ours, text);
    for (const peer of job.peers) {
      const theirs = meaning(peer, text);
      if (theirs === ours) continue;
      const listed = job.differences?.find(({ peers, when }) =>
        peers.includes(peer.name) && when.test(text)
      );
      if (!listed) {
        throw new Error(`${job.name} differs on ${text}\nours: ${ours}\n${peer.name}: ${theirs}`);
      }
      notes.add(`${job.name}, ${peer.name}: ${listed.why}`);
    }
  }
  return [...notes];
}
