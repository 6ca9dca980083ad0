// Decides which headers carry credentials, for `redactHeaders` and the cache.

import { endAtAnyComma, splitMembers } from "../../encoding/text/list.ts";
import { isSecretName } from "./secret_names.ts";

/** These headers contain a secret, although no word in their names says so. */
const SECRET_HEADERS = [
  "cookie2",
  "dpop",
  "dpop-nonce",
  "if",
  "replay-nonce",
  "sec-redemption-record",
  "set-cookie2",
];

/** These headers are named like a secret, but only describe one. */
const PUBLIC_HEADERS = [
  "accept-signature",
  "access-control-allow-credentials",
  "sec-private-state-token-crypto-version",
  "sec-private-state-token-lifetime",
  "signature-agent",
  "signature-input",
  "surrogate-key",
];

/** Matches a value that is a Bearer or Basic credential. */
export const SCHEME_AND_TOKEN = /^(?:bearer|basic) +[\w.~+/-]+=*$/i;

/** Matches each JWT in a value. `eyJ` is the base64 encoding of the `{"` that starts its header. */
export const JWT = /(?<![\w-])eyJ[\w-]*\.[\w.-]+/g;

/**
 * Matches a word of a WebSocket subprotocol's name, such as `graphql`, `MQTT`, `ocpp1` or `k8s`.
 */
const SUBPROTOCOL_WORD = /^(?:[A-Z]?[a-z]{1,15}\d{0,3}|[A-Z]{1,8}\d{0,3}|[a-z\d]{1,4})$/;

/** Checks whether the header with this lower-case name contains a secret, whatever its value is. */
export function isSecretHeader(name: string): boolean {
  return SECRET_HEADERS.includes(name) || (isSecretName(name) && !PUBLIC_HEADERS.includes(name));
}

/**
 * Checks whether a header carries a credential, by its lower-case name or by its value. This covers
 * all that `redactHeaders` masks, except the parts of URLs, such as the query in a Referer.
 */
export function isCredentialHeader(name: string, value: string): boolean {
  if (isSecretHeader(name) || SCHEME_AND_TOKEN.test(value) || value.search(JWT) >= 0) return true;
  return name === "sec-websocket-protocol" && splitSubprotocols(value).some(isSecretSubprotocol);
}

/** Splits the value of Sec-WebSocket-Protocol. */
export function splitSubprotocols(value: string): string[] {
  return splitMembers(value, endAtAnyComma).filter(Boolean);
}

/**
 * Checks whether a member of Sec-WebSocket-Protocol may be a credential. A browser cannot set other
 * headers on a WebSocket, so clients send a token here: by itself, after a label (`bearer, TOKEN`),
 * or joined to one (`api-key.TOKEN`).
 */
export function isSecretSubprotocol(
  member: string,
  index: number,
  members: readonly string[],
): boolean {
  const words = member.split(/[-_.+]/);
  if (!words.every((word) => SUBPROTOCOL_WORD.test(word))) return true;
  const previousWord = members[index - 1]?.split(/[-_.+]/).at(-1) ?? "";
  return isSecretName(previousWord) || words.slice(0, -1).some(isSecretName);
}
