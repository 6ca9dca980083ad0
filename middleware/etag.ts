import { formatInteger } from "../encoding/text/numbers.ts";
import { withMutableHeaders } from "../headers/collection/mutable_response.ts";
import { CacheControl } from "../headers/fields/caching/cache_control.ts";
import { formatEntityTag } from "../headers/fields/conditional/entity_tag.ts";
import { ETag, LastModified } from "../headers/fields/conditional/validators.ts";
import { ContentType } from "../headers/fields/content/content_type.ts";
import { checkOptions, type OptionRules } from "../internal/options.ts";
import { hashETag } from "../negotiation/conditional/hash_etag.ts";
import { evaluatePreconditions } from "../negotiation/conditional/preconditions.ts";
import { notModified } from "../negotiation/conditional/without_content.ts";
import { expectReturned, rejectContext, rejectUncalled } from "./misuse.ts";
import { removeNoncePolicies } from "./nonce_policies.ts";
import { readAhead } from "./read_ahead.ts";
import type { Middleware } from "./types.ts";

/** Options of {@linkcode etag}. */
export interface ETagOptions {
  /** The size in bytes of the largest body that is hashed. The default is 1 MB. */
  readonly maxBodyBytes?: number | undefined;
}

const DEFAULT_MAX_BODY_BYTES = 1024 * 1024;

const OPTION_RULES: OptionRules<ETagOptions> = {
  names: ["maxBodyBytes"],
  synonyms: { maxSize: "maxBodyBytes", maxBytes: "maxBodyBytes", limit: "maxBodyBytes" },
  hints: {
    weak: "For a weak ETag, set the header in the handler.",
    generateDigest: "For another kind of ETag, set the header in the handler.",
    retainedHeaders: "A 304 keeps every header that does not describe the body, so remove it.",
  },
};

/**
 * Middleware that adds an ETag to a 200 response for GET, and answers 304 when the client already
 * has that version. If the handler set its own ETag or Last-Modified, those are used for the 304.
 *
 * The ETag is the SHA-256 of a body that ends within `maxBodyBytes` and about 10 ms. Any other body
 * is streamed without an ETag. Responses with `no-store` and event streams are skipped. A HEAD
 * response is hashed only if the handler produced the body, as it does in Hono.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-13.1.2
 *
 * @example
 * ```ts
 * import { etag, withMiddleware } from "@fieldwork/headers/middleware";
 * import { assertEquals } from "@std/assert";
 *
 * const handler = withMiddleware(() => new Response("Hello"), etag());
 *
 * const first = await handler(new Request("https://example.com/"));
 * const headers = { "if-none-match": first.headers.get("etag")! };
 * assertEquals((await handler(new Request("https://example.com/", { headers }))).status, 304);
 * ```
 */
export function etag(options?: ETagOptions): Middleware {
  rejectUncalled(options, "etag");
  const { maxBodyBytes = DEFAULT_MAX_BODY_BYTES } = checkOptions(options, OPTION_RULES);
  formatInteger(maxBodyBytes, "maxBodyBytes");

  return async (request, next) => {
    rejectContext(request, "etag");
    const { method } = request;
    const original = expectReturned(await next());
    if (method !== "GET" && method !== "HEAD" || !isEligible(original)) return original;

    const response = withMutableHeaders(original);
    if (!response.headers.has("etag")) await addETag(response, method, maxBodyBytes);
    if (!isNotModified(request, response)) return response;

    const answer = notModified(response);
    removeNoncePolicies(request, answer);
    return answer;
  };
}

function isEligible(response: Response): boolean {
  return response.status === 200 && !CacheControl.get(response)?.noStore &&
    ContentType.get(response)?.type !== "text/event-stream";
}

async function addETag(response: Response, method: string, maxBodyBytes: number): Promise<void> {
  if (Number(response.headers.get("content-length")) > maxBodyBytes) return;
  const body = await readAhead(response, maxBodyBytes);
  if (!body || body.length > maxBodyBytes) return;
  // An empty body for HEAD was left out, so its hash would not be the ETag that GET has.
  if (method === "HEAD" && body.length === 0) return;
  response.headers.set("etag", formatEntityTag(await hashETag(body)));
}

function isNotModified(request: Request, response: Response): boolean {
  const { headers } = request;
  if (!headers.has("if-none-match") && !headers.has("if-modified-since")) return false;
  const validators = { etag: ETag.get(response), lastModified: LastModified.get(response) };
  return evaluatePreconditions(request, validators) === 304;
}
