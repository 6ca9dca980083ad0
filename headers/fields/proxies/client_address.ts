import { toArray } from "../../../encoding/base/data.ts";
import { MAX_LENGTH } from "../../../encoding/base/limits.ts";
import { refuse } from "../../../encoding/base/problem.ts";
import { formatInteger } from "../../../encoding/text/numbers.ts";
import { trim } from "../../../encoding/text/scanner.ts";
import { addressBits, blockBits, canonicalAddress } from "../../../encoding/uri/ip_address.ts";
import { type FieldSource, headersOf } from "../../core/source.ts";
import { forwardedHopCodec } from "./forwarded.ts";
import { parseForwardedAddress } from "./x_forwarded.ts";

/** Options of {@linkcode clientAddress}. */
export interface ClientAddressOptions {
  /** The address at the other end of the socket, if the runtime tells it. */
  readonly remote: string | undefined;
  /** Your proxies: how many stand in front of the server, or their CIDR blocks and addresses. */
  readonly trust: number | string | readonly string[];
  /** The field that they add to: `Forwarded`, or a list of addresses; `X-Forwarded-For` by default. */
  readonly field?: string | { readonly name: string };
}

/**
 * The address of the client: the first hop, going from the socket leftwards, that is not a trusted
 * proxy, or the leftmost if all are. It has no port, IPv6 has its shortest form, and a mapped address is
 * IPv4. It is `undefined` if that hop is hidden or unreadable. A bad `trust` throws `HeaderError`.
 * @see https://www.rfc-editor.org/rfc/rfc7239#section-8.1
 *
 * @example
 * ```ts
 * import { clientAddress } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * const headers = new Headers({ "x-forwarded-for": "192.0.2.66, 203.0.113.7, 10.0.0.2" });
 * assertEquals(clientAddress(headers, { remote: "10.0.0.1", trust: ["10.0.0.0/8"] }), "203.0.113.7");
 * ```
 */
export function clientAddress(
  request: FieldSource,
  { remote, trust, field = "X-Forwarded-For" }: ClientAddressOptions,
): string | undefined {
  const isTrusted = trustTest(trust);
  const name = typeof field === "string" ? field : field.name;
  const hopCodec = name.toLowerCase() === "forwarded" ? forwardedHopCodec() : undefined;
  // The client wrote the left of the text, so nothing there, not even its length, may affect the right.
  const text = headersOf(request).get(name) ?? "";
  const limit = Math.max(0, text.length - MAX_LENGTH);

  let address = addressOf(remote);
  for (let end = text.length, hops = 0; end > 0 && isTrusted(address, hops);) {
    const comma = commaBefore(text, end, limit, !!hopCodec);
    if (limit && comma < limit) return undefined;
    const entry = trim(text, comma + 1, end);
    end = comma;
    if (!entry) continue;
    address = addressOf(hopCodec ? hopCodec.parse(entry)?.for?.replace(/:_[\w.-]+$/, "") : entry);
    hops++;
  }
  return address;
}

function addressOf(text = ""): string | undefined {
  return canonicalAddress(parseForwardedAddress(text)?.address ?? "");
}

function trustTest(
  trust: ClientAddressOptions["trust"],
): (address: string | undefined, hops: number) => boolean {
  if (typeof trust === "number") {
    formatInteger(trust, "trust");
    return (_, hops) => hops < trust;
  }
  const blocks = toArray(trust).map((block) =>
    blockBits(block) ?? refuse(`trust must be a count of proxies or CIDR blocks, not ${block}`)
  );
  return (address) => {
    const bits = address && addressBits(address);
    return blocks.some((block) => bits?.startsWith(block));
  };
}

/** The position of the last comma from `limit` to `end`, or the one before `limit`. */
function commaBefore(text: string, end: number, limit: number, hasQuotes: boolean): number {
  let isQuoted = false;
  while (--end >= limit && (isQuoted || text[end] !== ",")) {
    // Read backwards, the first quote closes a string, and the next without a backslash opens it.
    if (hasQuotes && text[end] === '"') isQuoted = !isQuoted || text[end - 1] === "\\";
  }
  return end;
}
