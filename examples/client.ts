// An API client that pages by Link, waits by Retry-After, explains a Bearer challenge, and saves a
// download under the name that the server recommends.

import {
  Authorization,
  findLink,
  recommendedFilename,
  retryDelay,
  WWWAuthenticate,
} from "@fieldwork/headers";
import { join } from "node:path";

const MAX_RETRIES = 3;
const MAX_DELAY_MS = 60_000;

/** Fetches with a Bearer token, and tries again when a busy server says when. */
export async function get(url: URL, token: string, retries = MAX_RETRIES): Promise<Response> {
  const headers = [Authorization.entry({ scheme: "Bearer", token })];
  const response = await fetch(url, { headers });
  if (response.ok) return response;
  await response.body?.cancel();

  // Retry-After holds seconds or a date; either way, this gives milliseconds.
  const delay = [429, 503].includes(response.status) ? retryDelay(response) : undefined;
  if (delay !== undefined && delay <= MAX_DELAY_MS && retries > 0) {
    await new Promise((resolve) => setTimeout(resolve, delay));
    return get(url, token, retries - 1);
  }

  const bearer = WWWAuthenticate.get(response)?.find(({ scheme }) => scheme === "Bearer");
  const reason = bearer?.params.error_description ?? bearer?.params.error ?? response.statusText;
  throw new Error(`${url} answered ${response.status}: ${reason}`);
}

/** The items of every page of a list. */
export async function* items<Item>(url: URL, token: string): AsyncGenerator<Item> {
  for (let page = url;;) {
    const response = await get(page, token);
    yield* await response.json() as Item[];

    const next = findLink(response, "next");
    if (!next) return;
    page = new URL(next.href, response.url);
    // The token is for this API alone, wherever a link may point.
    if (page.origin !== url.origin) throw new Error(`the next page is on ${page.origin}`);
  }
}

/** Saves a download as a new file in `folder`, and gives its path. */
export async function download(url: URL, token: string, folder: string): Promise<string> {
  const response = await get(url, token);
  // The name is decoded and holds no path, so the server can't write outside the folder.
  const path = join(folder, recommendedFilename(response) ?? "download");
  await Deno.writeFile(path, response.body ?? new Uint8Array(), { createNew: true });
  return path;
}
