import { DIGIT, DOT, numberAt, peek, skip, ZERO } from "../text/scanner.ts";

/** The eight 16-bit groups of an IP address. IPv4 has its mapped form, `::ffff:a.b.c.d`. */
export type IpAddress = readonly number[];

const GROUPS = 8;
const OCTETS = 4;
const MAX_OCTET = 255;
/** The group that marks a mapped address, and its place. Only zeros come before it. */
const MAPPED_MARK = 0xffff;
const MAPPED_MARK_AT = 5;

/** What IPv6 is written with, up to its longest form, and maybe a zone. */
const IPV6_AND_ZONE = /^([\da-f:.]{2,45})(?:%[\w.~-]+)?$/i;
const GROUP = /^[\da-f]{1,4}$/i;

/** Reads an IP address, without brackets or a port. A zone is passed over. */
export function parseAddress(text: string): IpAddress | undefined {
  const ipv4 = parseIpv4(text);
  if (ipv4 !== undefined) return [0, 0, 0, 0, 0, MAPPED_MARK, ipv4 >>> 16, ipv4 & 0xffff];
  const ipv6 = IPV6_AND_ZONE.exec(text)?.[1];
  return ipv6 ? parseIpv6(ipv6) : undefined;
}

/** The 32 bits of four octets. None may have a leading zero, which some readers take for octal. */
export function parseIpv4(text: string): number | undefined {
  let bits = 0;
  let start = 0;
  for (let octets = 1; octets <= OCTETS; octets++) {
    const end = skip(text, start, DIGIT);
    const octet = numberAt(text, start, end);
    const hasLeadingZero = end - start > 1 && peek(text, start) === ZERO;
    const endsWell = octets < OCTETS ? peek(text, end) === DOT : end === text.length;
    if (end === start || octet > MAX_OCTET || hasLeadingZero || !endsWell) return undefined;
    bits = bits << 8 | octet;
    start = end + 1;
  }
  return bits >>> 0;
}

function parseIpv6(text: string): IpAddress | undefined {
  const gap = text.indexOf("::");
  if (gap < 0) {
    const groups = parseGroups(text);
    return groups?.length === GROUPS ? groups : undefined;
  }
  const before = text.slice(0, gap);
  const head = before.includes(".") ? undefined : parseGroups(before);
  const tail = parseGroups(text.slice(gap + "::".length));
  // The gap stands for one group of zeros, or more.
  if (!head || !tail || head.length + tail.length >= GROUPS) return undefined;
  while (head.length + tail.length < GROUPS) head.push(0);
  return head.concat(tail);
}

/** Reads groups between single colons. The last two may be written as IPv4. */
function parseGroups(text: string): number[] | undefined {
  const groups: number[] = [];
  const parts = text ? text.split(":") : [];
  const ipv4 = text.includes(".") ? parseIpv4(parts.at(-1)!) : undefined;
  if (ipv4 !== undefined) parts.pop();
  for (const part of parts) {
    if (!GROUP.test(part)) return undefined;
    groups.push(parseInt(part, 16));
  }
  if (ipv4 !== undefined) groups.push(ipv4 >>> 16, ipv4 & 0xffff);
  return groups;
}

/** Whether an address is IPv4, in either spelling. */
export function isIpv4(address: IpAddress): boolean {
  return address[MAPPED_MARK_AT] === MAPPED_MARK &&
    address.findIndex((group) => group !== 0) === MAPPED_MARK_AT;
}

/** The one spelling of an address: IPv6 as RFC 5952 writes it, and a mapped address as IPv4. */
export function formatAddress(address: IpAddress): string {
  if (isIpv4(address)) {
    const high = address[GROUPS - 2]!;
    const low = address[GROUPS - 1]!;
    return `${high >> 8}.${high & 0xff}.${low >> 8}.${low & 0xff}`;
  }
  const groups = address.map((group) => group.toString(16));
  const { start, end } = longestZeros(address);
  // A single zero is not shortened.
  if (end - start < 2) return groups.join(":");
  return `${groups.slice(0, start).join(":")}::${groups.slice(end).join(":")}`;
}

/** The first of the longest runs of zero groups. */
function longestZeros(address: IpAddress): { start: number; end: number } {
  let longest = { start: 0, end: 0 };
  let start = 0;
  for (let end = 1; end <= GROUPS; end++) {
    if (address[end - 1] !== 0) start = end;
    if (end - start > longest.end - longest.start) longest = { start, end };
  }
  return longest;
}
