// What holds of addresses, and of all that a peer can send through or past a proxy.
import { assert, assertEquals } from "@std/assert";
import { describe } from "@std/testing/bdd";
import * as fc from "fast-check";
import { formatAddress, isIpv4, parseAddress } from "../../encoding/uri/ip_address.ts";
import { isInBlock, parseBlock } from "../../encoding/uri/ip_block.ts";
import { clientAddress, forwardHeaders, getRateLimits, originalUrl } from "../../mod.ts";
import { forAll, itHolds } from "./property.ts";
import { anyText, mutated } from "./texts.ts";

const ADDRESSES = [
  "::",
  "::1",
  "2001:db8::",
  "1:0:0:4:0:0:0:8",
  "::ffff:192.0.2.1",
  "1:2:3:4:5:6:1.2.3.4",
];
const group = fc.constantFrom(
  "0",
  "0",
  "0",
  "",
  "1",
  "00aB",
  "ffff",
  "12345",
  "1.2.3.4",
  "01.2.3.4",
);
const ipv6Like = fc.oneof(
  fc.ipV6(),
  mutated(ADDRESSES),
  fc.array(group, { minLength: 3, maxLength: 9, size: "max" }).map((groups) => groups.join(":")),
).filter((text) => /^[\w:.]*:[\w:.]*$/.test(text));

function hostOf(host: string): string | undefined {
  return URL.canParse(`http://${host}`) ? new URL(`http://${host}`).hostname : undefined;
}

/**
 * IPv6 as URL writes it. Against the URL standard, Bun refuses some that end in IPv4, so that part is
 * put in hex first, and takes some that end in one colon.
 */
function ipv6Of(text: string): string | undefined {
  const inHex = text.replace(/(?<=:)\d+(?:\.\d+){3}$/, (ipv4) => {
    const [a, b, c, d] = ipv4.split(".").map((octet) =>
      Number(octet).toString(16).padStart(2, "0")
    );
    return hostOf(ipv4) === ipv4 ? `${a}${b}:${c}${d}` : "invalid";
  });
  return /\.|[^:]:$/.test(inHex) ? undefined : hostOf(`[${inHex}]`);
}

function toBigInt(text: string): bigint {
  return parseAddress(text)!.reduce((bits, next) => bits << 16n | BigInt(next), 0n);
}

describe("an IP address", () => {
  itHolds({
    "is read and written as URL does IPv6": forAll(ipv6Like, (text) => {
      const address = parseAddress(text);
      if (!address) return assertEquals(ipv6Of(text), undefined);
      // URL has a mapped address in hex.
      const written = formatAddress(address);
      assertEquals(
        isIpv4(address) ? ipv6Of(`::ffff:${written}`) : `[${written}]`,
        ipv6Of(text),
      );
    }),
    "is IPv4 just where URL leaves four numbers as they are": forAll(
      fc.oneof(fc.ipV4(), fc.ipV4Extended(), mutated(["192.0.2.255", "0.0.0.0"]))
        .filter((text) => !text.includes(":")),
      (text) => {
        const isPlain = /^\d+(?:\.\d+){3}$/.test(text) && hostOf(text) === text;
        const address = parseAddress(text);
        assertEquals(address && formatAddress(address), isPlain ? text : undefined);
      },
    ),
    "is in a block just if their first bits are the same": forAll(
      fc.tuple(fc.ipV6(), fc.nat(127), fc.nat(128)),
      ([base, flipped, length]) => {
        const bits = toBigInt(base) ^ 1n << BigInt(127 - flipped);
        const other = parseAddress(bits.toString(16).padStart(32, "0").match(/..../g)!.join(":"))!;
        fc.pre(!isIpv4(other) && !isIpv4(parseAddress(base)!));
        assertEquals(isInBlock(other, parseBlock(`${base}/${length}`)!), flipped >= length);
      },
    ),
  }, 2000);
});

const CLIENT = "203.0.113.7";
const HOSTS = ["shop.example", "admin.example"];
const LISTS = [
  "x-forwarded-for",
  "x-forwarded-proto",
  "x-forwarded-host",
  "x-forwarded-port",
  "forwarded",
];
const CLAIMS = [
  "x-forwarded-prefix",
  "X-Forwarded-Ssl",
  "x_forwarded_for",
  "x-real-ip",
  "true-client-ip",
];

const forgedText = fc.oneof(
  { weight: 5, arbitrary: anyText },
  {
    weight: 20,
    arbitrary: mutated([
      "10.0.0.9",
      "http",
      "admin.example",
      "8443",
      "for=10.0.0.9;host=admin.example;proto=http",
      'for="10.0.0.9',
    ]),
  },
  fc.constant("10.0.0.9, ".repeat(14_000)),
);

function forgeries(names: readonly string[]): fc.Arbitrary<Record<string, string>> {
  const connection = fc.subarray([...LISTS, ...CLAIMS, "host"]).map((named) => named.join());
  return fc.record({ ...Object.fromEntries(names.map((name) => [name, forgedText])), connection }, {
    requiredKeys: [],
  }) as fc.Arbitrary<Record<string, string>>;
}

const field = fc.constantFrom("X-Forwarded-For", "Forwarded");

function decisions(
  headers: Record<string, string>,
  options: { remote: string; trust: number | string; field: string },
): unknown[] {
  const request = { url: "http://app:8000/a", headers };
  return [
    [...forwardHeaders(request, { ...options, via: "edge" })],
    originalUrl(request, { ...options, hosts: HOSTS }).href,
    clientAddress(request, options),
  ];
}

describe("an untrusted peer", () => {
  itHolds({
    "changes nothing when it connects by itself": forAll(
      fc.tuple(forgeries([...LISTS, ...CLAIMS]), field, fc.constantFrom(0, "private")),
      ([forged, field, trust]) => {
        const options = { remote: CLIENT, trust, field };
        assertEquals(decisions(forged, options), decisions({}, options));
      },
    ),
    "changes nothing through proxies that add to what it wrote": forAll(
      fc.tuple(forgeries(LISTS), field, fc.constantFrom(2, "private")),
      ([forged, field, trust]) => {
        const honest: Record<string, string> = field === "Forwarded"
          ? { forwarded: `for=${CLIENT};host=shop.example;proto=https, for="10.0.0.2:80"` }
          : {
            "x-forwarded-for": `${CLIENT}, 10.0.0.2`,
            "x-forwarded-proto": "https, http",
            "x-forwarded-host": "shop.example, inner",
            "x-forwarded-port": "443, 80",
          };
        const received = { ...forged };
        for (const [name, text] of Object.entries(honest)) {
          received[name] = name in forged ? `${forged[name]}, ${text}` : text;
        }
        const options = { remote: "10.0.0.1", trust, field };
        const expected = decisions(honest, options);
        assertEquals(expected.slice(1), ["https://shop.example/a", CLIENT]);
        assertEquals(decisions(received, options), expected);
      },
    ),
    "gets no host that is not listed through a proxy that passes on all": forAll(
      fc.tuple(
        forgeries(LISTS),
        field,
        mutated(["//evil.example", "\\evil.example", "@evil.example"]),
      ),
      ([headers, field, path]) => {
        const request = { url: `/${path}`, headers: { ...headers, host: "app" } };
        const options = { remote: "10.0.0.1", trust: 9, field };
        const url = originalUrl(request, { ...options, hosts: HOSTS });
        assert([...HOSTS, "app"].includes(url.host) && !url.username, url.href);
        const next = forwardHeaders(request, options);
        assertEquals(clientAddress(next, { remote: "::1", trust: 1, field }), "10.0.0.1");
      },
    ),
  }, 200);
});

describe("getRateLimits", () => {
  const text = mutated([
    '"a";r=5;t=9',
    "limit=9, remaining=5, reset=9",
    "100",
    "1700000000",
    "6m0s",
  ]);
  const name = fc.constantFrom(
    ...["ratelimit", "ratelimit-policy", "ratelimit-limit", "ratelimit-reset"],
    ...["x-ratelimit-remaining", "x-ratelimit-reset", "x-ratelimit-reset-day"],
  );
  itHolds({
    "gives whole numbers from 0 up, whatever was sent": forAll(
      fc.dictionary(name, text),
      (headers) => {
        for (const { name: _, ...counts } of getRateLimits({ headers })) {
          assert(Object.values(counts).every((count) => Number.isInteger(count) && count >= 0));
        }
      },
    ),
  }, 300);
});
