import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

const LOCK = "urn:uuid:181d4fae-7d8c-11d0-a765-00a0c91e6bf2";

export const EXTRA_WEBDAV: readonly FieldSamples[] = [
  // RFC 4918
  samplesOf(field.DAV, ["1, 3", ["1", "3"]], ["1, <http://example.com/a,b>", [
    "1",
    "http://example.com/a,b",
  ]]),
  samplesOf(field.Depth, ["0", 0], ["1", 1], ["infinity", "infinity"]),
  samplesOf(field.Destination, [
    "http://www.example.com/othercontainer/",
    "http://www.example.com/othercontainer/",
  ], ["/resource2", "/resource2"]),
  samplesOf(
    field.If,
    [`(<${LOCK}> ["I am an ETag"]) (["I am another ETag"])`, [
      { conditions: [{ token: LOCK }, { etag: { tag: "I am an ETag", weak: false } }] },
      { conditions: [{ etag: { tag: "I am another ETag", weak: false } }] },
    ]],
    [`(<${LOCK}>) (Not <DAV:no-lock>)`, [{ conditions: [{ token: LOCK }] }, {
      conditions: [{ not: true, token: "DAV:no-lock" }],
    }]],
    [`</resource1> (<${LOCK}> [W/"A weak ETag"]) (["strong ETag"])`, [
      {
        resource: "/resource1",
        conditions: [{ token: LOCK }, { etag: { tag: "A weak ETag", weak: true } }],
      },
      { resource: "/resource1", conditions: [{ etag: { tag: "strong ETag", weak: false } }] },
    ]],
  ),
  samplesOf(field.LockToken, [`<${LOCK}>`, LOCK]),
  samplesOf(field.Overwrite, ["T", true], ["F", false]),
  samplesOf(field.Timeout, ["Infinite, Second-4100000000", ["infinite", 4100000000]]),
];
