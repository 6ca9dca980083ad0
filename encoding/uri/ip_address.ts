/** Four octets with no leading zero, which some readers take for octal. */
const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;

const ADDRESS_BITS = 128;
/** The bits that come before an IPv4 address in its IPv6 form. */
const MAPPED_PREFIX_BITS = 96;

/**
 * One spelling for each IP address, or `undefined` for other text: IPv6 as RFC 5952 writes it, without
 * a zone, and an IPv4-mapped address as IPv4.
 */
export function canonicalAddress(text: string): string | undefined {
  if (IPV4.test(text)) return text;
  const ipv6 = /^([\da-f:.]{2,45})(?:%[\w.~-]+)?$/i.exec(text)?.[1];
  if (!ipv6 || !URL.canParse(`http://[${ipv6}]`)) return undefined;
  const address = new URL(`http://[${ipv6}]`).hostname.slice(1, -1);
  const mapped = /^::ffff:(\w+):(\w+)$/.exec(address);
  if (!mapped) return address;
  return mapped.slice(1).map((hex) => parseInt(hex, 16)).flatMap((n) => [n >> 8, n & 255]).join(
    ".",
  );
}

/** The 128 binary digits of a canonical address, with IPv4 in the mapped range. */
export function addressBits(address: string): string {
  const bits = (parts: string[], radix: number, width: number): string =>
    parts.map((part) => part && parseInt(part, radix).toString(2).padStart(width, "0")).join("");
  if (!address.includes(":")) {
    return addressBits("::ffff:0:0").slice(0, MAPPED_PREFIX_BITS) + bits(address.split("."), 10, 8);
  }
  const [head = "", tail = ""] = address.split("::").map((half) => bits(half.split(":"), 16, 16));
  return head + tail.padStart(ADDRESS_BITS - head.length, "0");
}

/** The leading bits that all addresses of a CIDR block share. A bare address is a block of one. */
export function blockBits(block: string): string | undefined {
  const [, base = "", size] = /^([^/]+)(?:\/(\d+))?$/.exec(block) ?? [];
  const address = canonicalAddress(base);
  const length = size ? Number(size) + (base.includes(":") ? 0 : MAPPED_PREFIX_BITS) : ADDRESS_BITS;
  return address && length <= ADDRESS_BITS ? addressBits(address).slice(0, length) : undefined;
}
