import type { FieldSource } from "../../core/source.ts";
import { Connection } from "./connection.ts";

const ALWAYS_HOP_BY_HOP: readonly string[] = [
  // RFC 9110 section 7.6.1.
  "connection",
  "keep-alive",
  "proxy-connection",
  "te",
  "transfer-encoding",
  "upgrade",
  // These are between a client and the proxy next to it (RFC 9110 section 11.7).
  "proxy-authenticate",
  "proxy-authentication-info",
  "proxy-authorization",
  // It announces trailers, which a Request or a Response cannot pass on.
  "trailer",
];

/**
 * The names of the fields that end at this hop, once each and in lower case, whether they are there
 * or not: the fixed ones, and what Connection names.
 */
export function hopByHopNames(from: FieldSource): string[] {
  return [...new Set([...ALWAYS_HOP_BY_HOP, ...Connection.get(from) ?? []])];
}
