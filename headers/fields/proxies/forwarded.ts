import { ignore, repair } from "../../../encoding/base/report.ts";
import type { BareParams } from "../../../encoding/parameters/parameters.ts";
import { formatToken, isToken } from "../../../encoding/text/quoting.ts";
import { canonicalAddress } from "../../../encoding/uri/ip_address.ts";
import type { Codec } from "../../core/field.ts";
import {
  type Argument,
  directivesCodec,
  type DirectivesInit,
  TEXT,
} from "../../core/kinds/directives.ts";
import { type ListField, listField } from "../../core/kinds/list.ts";

/** What one proxy knew of the request that it received. */
export interface ForwardedHop {
  /** Who sent it: an address (IPv6 in brackets) and maybe a port, `unknown`, or a `_hidden` name. */
  readonly for?: string;
  /** Where it came in, in the same form. */
  readonly by?: string;
  /** Its Host. */
  readonly host?: string;
  /** Its URL scheme, lower-cased. */
  readonly proto?: string;
  /** The other parameters. */
  readonly extensions: BareParams;
}

/** A {@linkcode ForwardedHop} to write. */
export type ForwardedHopInit = DirectivesInit<ForwardedHop>;

/** The codec of one element of Forwarded. */
export function forwardedHopCodec(): Codec<ForwardedHop, ForwardedHopInit> {
  const node: Argument<string> = {
    read(argument, name, report) {
      const text = TEXT.read(argument, name, report);
      if (text === undefined || !isBareIpv6(text)) return text;
      repair(report, "brackets around an IPv6 address");
      return `[${text}]`;
    },
    write: (text, name, key) => TEXT.write(isBareIpv6(text) ? `[${text}]` : text, name, key),
  };
  const scheme: Argument<string> = {
    read(argument, _, report) {
      // The usual two need no check and no lower-casing.
      if (argument === "https" || argument === "http") return argument;
      return argument !== true && isToken(argument)
        ? argument.toLowerCase()
        : ignore(report, "a URL scheme for proto");
    },
    write: (text, name) => `${name}=${formatToken(text, name)}`,
  };
  return directivesCodec<ForwardedHop>(
    { for: node, by: node, host: TEXT, proto: scheme },
    { separator: ";", alwaysExtensions: true },
  );
}

function isBareIpv6(text: string): boolean {
  const colon = text.indexOf(":");
  return colon >= 0 && text[0] !== "[" && text.includes(":", colon + 1) && !!canonicalAddress(text);
}

/**
 * What each proxy knew, the client's end first. Any client can send it: see `clientAddress`.
 * @see https://www.rfc-editor.org/rfc/rfc7239#section-4
 *
 * @example
 * ```ts
 * import { Forwarded } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Forwarded.format({ for: "2001:db8::1", proto: "https" }), 'for="[2001:db8::1]";proto=https');
 * ```
 */
export const Forwarded: ListField<"Forwarded", ForwardedHop, ForwardedHopInit> =
  /* @__PURE__ */ listField(
    { name: "Forwarded", direction: "request" },
    /* @__PURE__ */ forwardedHopCodec(),
  );
