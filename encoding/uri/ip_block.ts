import { isDigits } from "../text/numbers.ts";
import { find } from "../text/scanner.ts";
import { type IpAddress, isIpv4, parseAddress, parseIpv4 } from "./ip_address.ts";

/** A CIDR block: all the addresses that share a prefix. */
export interface IpBlock {
  /** Any address in the block. */
  readonly base: IpAddress;
  /** The length of the prefix, out of 128 bits. */
  readonly length: number;
}

const GROUP_BITS = 16;
const IPV4_BITS = 32;
const IPV6_BITS = 128;
/** The bits that come before an IPv4 address in its mapped form. */
const MAPPED_BITS = 96;

/** Parses `address/length` or `address/netmask`. A single address is a block of one. */
export function parseBlock(text: string): IpBlock | undefined {
  const slash = find(text, 0, "/");
  const base = parseAddress(text.slice(0, slash));
  if (!base) return undefined;
  if (slash === text.length) return { base, length: IPV6_BITS };

  const size = text.slice(slash + 1);
  const isWrittenAsIpv6 = text.includes(":");
  if (!isDigits(size)) {
    const ones = isWrittenAsIpv6 ? undefined : netmaskLength(size);
    return ones === undefined ? undefined : { base, length: MAPPED_BITS + ones };
  }
  const length = Number(size);
  // `::ffff:10.0.0.0/8` means 10.0.0.0/8. As an IPv6 prefix, 8 bits would ignore the IPv4 part.
  if (isIpv4(base) && length <= IPV4_BITS) return { base, length: MAPPED_BITS + length };
  return isWrittenAsIpv6 && length <= IPV6_BITS ? { base, length } : undefined;
}

/** Returns the prefix length of a netmask such as `255.255.0.0`, if its ones are contiguous. */
function netmaskLength(text: string): number | undefined {
  const mask = parseIpv4(text);
  if (mask === undefined) return undefined;
  const ones = Math.clz32(~mask);
  return mask === 2 ** IPV4_BITS - 2 ** (IPV4_BITS - ones) ? ones : undefined;
}

/**
 * Whether an address is in a block. No IPv6 block wider than the mapped range contains IPv4
 * addresses, except `::/0`.
 */
export function isInBlock(address: IpAddress, { base, length }: IpBlock): boolean {
  // All IPv4 addresses start with the same six groups, so the last group is compared first.
  for (let group = Math.ceil(length / GROUP_BITS) - 1; group >= 0; group--) {
    const freeBits = Math.max(0, (group + 1) * GROUP_BITS - length);
    if ((address[group]! ^ base[group]!) >> freeBits !== 0) return false;
  }
  return length === 0 || length >= MAPPED_BITS || !isIpv4(address);
}
