// The redirect steps of the Fetch standard. `cachedFetch` follows redirects itself, so that each hop
// is cached under its own URL. See https://fetch.spec.whatwg.org/#http-redirect-fetch.

import { escapeByte } from "../../encoding/text/percent.ts";
import { toUrl } from "../../encoding/uri/url.ts";
import { isWorkerdResponse } from "../../headers/core/fetched/runtimes.ts";
import { REDIRECT_STATUSES } from "../../headers/fields/links/redirect_statuses.ts";
import { credentialNames } from "./privacy.ts";

const BODY_HEADERS = [
  "content-encoding",
  "content-language",
  "content-length",
  "content-location",
  "content-type",
];

/** The most redirects that `fetch` follows. */
export const MAX_REDIRECTS = 20;

/** Checks whether a status is one that `fetch` treats as a redirect. */
export function isRedirect(status: number): boolean {
  return REDIRECT_STATUSES.includes(status);
}

/** Checks whether a URL uses HTTP or HTTPS. */
export function isHttpUrl(url: string): boolean {
  return url.startsWith("https:") || url.startsWith("http:");
}

/** Creates the request for the next hop. `readBody` is called only if the body must be sent again. */
export async function redirectedRequest(
  request: Request,
  response: Response,
  readBody: () => Promise<BodyInit | null>,
): Promise<Request> {
  const { status } = response;
  const url = toUrl(locationOf(response), new URL(request.url));
  if (!url || !isHttpUrl(url.href) || url.username || url.password) {
    throw new TypeError("The redirect's Location must be an HTTP URL without credentials.");
  }
  const headers = new Headers(request.headers);
  if (url.origin !== new URL(request.url).origin) {
    for (const name of ["host", ...credentialNames(headers)]) headers.delete(name);
  }

  const { method, signal, credentials, referrerPolicy } = request;
  const becomesGet = status === 303
    ? method !== "GET" && method !== "HEAD"
    : status <= 302 && method === "POST";
  if (becomesGet) BODY_HEADERS.forEach((name) => headers.delete(name));
  return new Request(url, {
    method: becomesGet ? "GET" : method,
    body: becomesGet ? null : await readBody(),
    headers,
    signal,
    credentials,
    referrerPolicy,
    redirect: "manual",
  });
}

/**
 * `Headers` returns each byte of a UTF-8 Location as one character, which `URL` would encode again.
 * Only workerd returns the decoded text.
 */
function locationOf(response: Response): string {
  const location = response.headers.get("location") ?? "";
  return isWorkerdResponse(response) ? location : location.replace(/[\x80-\xff]/g, escapeByte);
}
