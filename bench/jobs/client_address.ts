import { clientAddress } from "../../mod.ts";
import { proxyAddr } from "../peers/mod.ts";
import { type Job, OneField, wrapped } from "../speed/job.ts";
import { pick, scramble } from "../values.ts";

const OPTIONS = { remote: "10.0.0.1", trust: ["10.0.0.0/8", "172.16.0.0/12", "fc00::/7"] };
const compiled = proxyAddr.compile(OPTIONS.trust);

export const clientAddressJob: Job = {
  name: "clientAddress",
  group: "writing and deciding",
  isVaried: true,
  unique: (n) => {
    const [a, b, c] = [16, 8, 0].map((shift) => scramble(n) >>> shift & 255);
    const ipv6 = `2001:db8::${(a! + 1).toString(16)}:${(b! * 256 + c! || 1).toString(16)}`;
    const client = pick(
      n,
      [`203.${a}.${b}.${c}`, `203.${a}.${b}.${c}`, `198.${a}.${b}.${c}`, ipv6],
      1,
    );
    return pick(n, [client, `${client}, 10.1.2.3`, `192.0.2.66, ${client}, 172.16.0.9, 10.1.2.3`]);
  },
  ours: wrapped(
    "ours",
    (text) => new OneField("X-Forwarded-For", "x-forwarded-for", text),
    (from) => clientAddress(from, OPTIONS),
    (address) => address,
  ),
  peers: [
    wrapped(
      "proxy-addr, compiled once",
      (text) => ({
        headers: { "x-forwarded-for": text },
        socket: { remoteAddress: OPTIONS.remote },
      }),
      (request) => proxyAddr(request, compiled),
      (address) => address,
    ),
  ],
};
