import { freeze } from "../../../internal/data.ts";
import { type Report, throwInvalidValue } from "../../../internal/errors.ts";
import {
  reportInvalid,
  reportInvalidBecause,
  reportRepaired,
  warn,
} from "../../../internal/report.ts";
import {
  type DateInit,
  hasFourDigitYear,
  MIN_PLAUSIBLE_EPOCH_MS,
  parseHttpDate,
  toTimestamp,
} from "../../../encoding/dates/dates.ts";
import { isBase64, isPadded } from "../../../encoding/text/base64.ts";
import { toBytes, toByteString } from "../../../encoding/text/bytes.ts";
import { normalizeKeys } from "../../../internal/keys.ts";
import { formatSeconds, parseInteger } from "../../../encoding/text/numbers.ts";
import { formatToken, isToken } from "../../../encoding/text/quoting.ts";
import { createField, type Field } from "../../core/field.ts";
import { isIsoDate } from "../../core/grammars/date.ts";
import type { Open } from "../../core/grammars/keyword.ts";
import type { ListField } from "../../core/grammars/list.ts";
import { parseSingle } from "../../core/grammars/single.ts";
import { spacedListCodec, spacedListField } from "../../core/grammars/spaced_list.ts";
import { wordField } from "../../core/grammars/word.ts";

function parseId(text: string, report?: Report): string | undefined {
  if (!/^[!-+\--~]+$/.test(text)) {
    return reportInvalid(report, "an identifier: ASCII without spaces or commas");
  }
  if (text.includes(".")) {
    warn(report, "contains a dot, which separates the parts of the signed data. Remove it.");
  }
  return text;
}

/**
 * The identifier of an event, which stays the same when a delivery is retried.
 * @see https://github.com/standard-webhooks/standard-webhooks/blob/main/spec/standard-webhooks.md#webhook-headers-sending-metadata-to-consumers
 *
 * @example
 * ```ts
 * import { WebhookId } from "@fieldwork/headers/webhooks";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(WebhookId.parse("msg_2KWPBgLlAfxdpx2AI54pPJ85f4W"), "msg_2KWPBgLlAfxdpx2AI54pPJ85f4W");
 * ```
 */
export const WebhookId: Field<"Webhook-Id", string> = /* @__PURE__ */ wordField({
  name: "Webhook-Id",
  direction: "request",
}, parseId);

function parseTimestamp(text: string, report?: Report): Date | undefined {
  const seconds = parseInteger(text);
  if (seconds === undefined) return reportInvalid(report, "the whole seconds since 1970");
  const date = new Date(seconds * 1000);
  return hasFourDigitYear(date)
    ? freeze(date)
    : reportInvalidBecause(report, "looks like milliseconds. Use seconds since 1970.");
}

function formatTimestamp(init: DateInit): string {
  const isSeconds = typeof init === "number" && init < MIN_PLAUSIBLE_EPOCH_MS;
  return formatSeconds(isSeconds ? init : toTimestamp(init) / 1000, "the seconds since 1970");
}

/**
 * The time of this delivery attempt. When writing, a number is seconds since 1970, or milliseconds if
 * it is 1e11 or more.
 * @see https://github.com/standard-webhooks/standard-webhooks/blob/main/spec/standard-webhooks.md#webhook-headers-sending-metadata-to-consumers
 *
 * @example
 * ```ts
 * import { WebhookTimestamp } from "@fieldwork/headers/webhooks";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(WebhookTimestamp.parse("1674087231"), new Date("2023-01-19T00:13:51Z"));
 * ```
 */
export const WebhookTimestamp: Field<"Webhook-Timestamp", Date, DateInit> =
  /* @__PURE__ */ createField<"Webhook-Timestamp", Date, DateInit>({
    name: "Webhook-Timestamp",
    direction: "request",
  }, {
    parse: (text, report) => parseSingle(text, parseTimestamp, report),
    format: formatTimestamp,
    isValue: (text) => isIsoDate(text) || parseHttpDate(text) !== undefined,
  });

/** One signature of a webhook. */
export interface VersionedSignature {
  /** The scheme: `v1` for HMAC-SHA256, `v1a` for Ed25519. */
  readonly version: Open<"v1" | "v1a">;
  /** The signature of `id.timestamp.body`. */
  readonly signature: Uint8Array<ArrayBuffer>;
}

/** A {@linkcode VersionedSignature} to write. */
export interface VersionedSignatureInit {
  /** The scheme. */
  readonly version: Open<"v1" | "v1a">;
  /** The signature, as bytes or as the result of `crypto.subtle.sign`. */
  readonly signature: Uint8Array | ArrayBuffer;
}

function parseSignature(text: string, report?: Report): VersionedSignature | undefined {
  const [, version = "", base64 = ""] = /^([^,]+),([^,]+)$/.exec(text) ?? [];
  if (!isToken(version) || !isBase64(base64)) {
    return reportInvalid(report, "a version, a comma and base64, as in v1,K5oZ");
  }
  if (!isPadded(base64)) reportRepaired(report, "padding at the end");
  return freeze({ version, signature: toBytes(atob(base64)) });
}

function formatSignature(init: VersionedSignatureInit): string {
  const { version, signature } = normalizeKeys(init, ["version", "signature"]);
  const bytes = signature instanceof ArrayBuffer ? new Uint8Array(signature) : signature;
  if (!(bytes instanceof Uint8Array) || !bytes.length) {
    throwInvalidValue(
      signature,
      "the signature must be a Uint8Array or an ArrayBuffer that is not empty",
    );
  }
  return `${formatToken(version, "the version")},${btoa(toByteString(bytes))}`;
}

/**
 * The signatures of a webhook. There are several during a key rotation. Parsing does not verify them,
 * so use `verifyWebhook` for that.
 * @see https://github.com/standard-webhooks/standard-webhooks/blob/main/spec/standard-webhooks.md#webhook-headers-sending-metadata-to-consumers
 *
 * @example
 * ```ts
 * import { WebhookSignature } from "@fieldwork/headers/webhooks";
 * import { assertEquals } from "@std/assert";
 *
 * const [first] = WebhookSignature.parse("v1,K5oZfzN95Z9UVu1EsfQmfVNQhnkZ2pj9o9NDN/H/pI4=") ?? [];
 * assertEquals([first?.version, first?.signature.length], ["v1", 32]);
 * ```
 */
export const WebhookSignature: ListField<
  "Webhook-Signature",
  VersionedSignature,
  VersionedSignatureInit
> = /* @__PURE__ */ spacedListField<
  "Webhook-Signature",
  VersionedSignature,
  VersionedSignatureInit
>(
  { name: "Webhook-Signature", direction: "request", secret: true },
  /* @__PURE__ */ spacedListCodec({ parse: parseSignature, format: formatSignature }),
);
