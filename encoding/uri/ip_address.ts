import { DOT, find, ZERO } from "../text/scanner.ts";

/** The eight 16-bit groups of an IP address. IPv4 has its mapped form, `::ffff:a.b.c.d`. */
export type IpAddress = readonly number[];

const GROUPS = 8;
const GROUP_DIGITS = 4;
const OCTETS = 4;
const MAX_OCTET = 255;
const NO_DIGITS = -1;
/** The value and index of the group that marks an IPv4-mapped address. The earlier groups are 0. */
const MAPPED_MARK = 0xffff;
const MAPPED_MARK_AT = 5;

/** Matches the characters of an IPv6 address, up to its maximum length, and an optional zone. */
const IPV6_AND_ZONE = /^([\da-f:.]{2,45})(?:%[\w.~-]+)?$/i;

/** Parses an IP address that has no brackets or port. An IPv6 zone is ignored. */
export function parseAddress(text: string): IpAddress | undefined {
  const ipv4 = parseIpv4(text);
  if (ipv4 !== undefined) return [0, 0, 0, 0, 0, MAPPED_MARK, ipv4 >>> 16, ipv4 & 0xffff];
  const ipv6 = IPV6_AND_ZONE.exec(text)?.[1];
  return ipv6 ? parseIpv6(ipv6) : undefined;
}

/** Parses IPv4 to a 32-bit number. A leading zero is invalid, as some parsers read it as octal. */
export function parseIpv4(text: string): number | undefined {
  let bits = 0;
  let dots = 0;
  let octet = NO_DIGITS;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === DOT) {
      if (octet === NO_DIGITS) return undefined;
      bits = bits << 8 | octet;
      octet = NO_DIGITS;
      dots++;
    } else {
      const digit = code - ZERO;
      if (digit < 0 || digit > 9 || octet === 0) return undefined;
      octet = octet === NO_DIGITS ? digit : octet * 10 + digit;
      if (octet > MAX_OCTET) return undefined;
    }
  }
  return dots === OCTETS - 1 && octet !== NO_DIGITS ? (bits << 8 | octet) >>> 0 : undefined;
}

function parseIpv6(text: string): IpAddress | undefined {
  const gap = text.indexOf("::");
  const head = parseGroups(text, 0, gap < 0 ? text.length : gap);
  if (gap < 0) return head?.length === GROUPS ? head : undefined;
  const tail = parseGroups(text, gap + "::".length, text.length);
  // `::` replaces one or more groups of zeros.
  if (!head || !tail || head.length + tail.length >= GROUPS) return undefined;
  while (head.length + tail.length < GROUPS) head.push(0);
  for (const group of tail) head.push(group);
  return head;
}

/** Parses colon-separated groups. The last two groups of the address may be written as IPv4. */
function parseGroups(text: string, start: number, end: number): number[] | undefined {
  const groups: number[] = [];
  if (start === end) return groups;
  for (let at = start; at <= end;) {
    const colon = find(text, at, ":");
    const part = text.slice(at, colon);
    if (part.includes(".")) {
      const ipv4 = colon === text.length ? parseIpv4(part) : undefined;
      if (ipv4 === undefined) return undefined;
      groups.push(ipv4 >>> 16, ipv4 & 0xffff);
    } else {
      if (!part || part.length > GROUP_DIGITS) return undefined;
      groups.push(parseInt(part, 16));
    }
    at = colon + 1;
  }
  return groups;
}

/** Whether an address is IPv4, or IPv4 mapped to IPv6. */
export function isIpv4(address: IpAddress): boolean {
  for (let at = 0; at < MAPPED_MARK_AT; at++) if (address[at] !== 0) return false;
  return address[MAPPED_MARK_AT] === MAPPED_MARK;
}

/** Serializes an address in its canonical form (RFC 5952). A mapped address is written as IPv4. */
export function formatAddress(address: IpAddress): string {
  if (isIpv4(address)) {
    const high = address[GROUPS - 2]!;
    const low = address[GROUPS - 1]!;
    return `${high >> 8}.${high & 0xff}.${low >> 8}.${low & 0xff}`;
  }
  const { start, end } = longestZeros(address);
  // A single zero is not shortened.
  if (end - start < 2) return formatGroups(address, 0, GROUPS);
  return `${formatGroups(address, 0, start)}::${formatGroups(address, end, GROUPS)}`;
}

function formatGroups(address: IpAddress, start: number, end: number): string {
  let text = "";
  for (let at = start; at < end; at++) text += (at > start ? ":" : "") + address[at]!.toString(16);
  return text;
}

/** Finds the longest run of zero groups, or the first of them if there is a tie. */
function longestZeros(address: IpAddress): { start: number; end: number } {
  let longest = { start: 0, end: 0 };
  let start = 0;
  for (let end = 1; end <= GROUPS; end++) {
    if (address[end - 1] !== 0) start = end;
    if (end - start > longest.end - longest.start) longest = { start, end };
  }
  return longest;
}
