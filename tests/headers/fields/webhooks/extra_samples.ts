import * as field from "../../../../mod.ts";
import { type FieldSamples, hex, samplesOf } from "../../../support/sample.ts";

export const EXTRA_WEBHOOKS: readonly FieldSamples[] = [
  // Standard Webhooks
  samplesOf(field.WebhookId, [
    "msg_2KWPBgLlAfxdpx2AI54pPJ85f4W",
    "msg_2KWPBgLlAfxdpx2AI54pPJ85f4W",
  ]),
  samplesOf(field.WebhookTimestamp, ["1674087231", new Date("2023-01-19T00:13:51Z")]),
  samplesOf(field.WebhookSignature, [
    "v1,K5oZfzN95Z9UVu1EsfQmfVNQhnkZ2pj9o9NDN/H/pI4= v1a,hnO3f9T8Ytu9HwrXslvumlUpqtNVqkhqw/enGzPCXe5BdqzCInXqYXFymVJaA7AZdpXwVLPo3mNl8EM+m7TBAg==",
    [
      {
        version: "v1",
        signature: hex("2b9a197f337de59f5456ed44b1f4267d5350867919da98fda3d34337f1ffa48e"),
      },
      {
        version: "v1a",
        signature: hex(
          "8673b77fd4fc62dbbd1f0ad7b25bee9a5529aad355aa486ac3f7a71b33c25dee4176acc22275ea61717299525a03b0197695f054b3e8de6365f0433e9bb4c102",
        ),
      },
    ],
  ]),
];
