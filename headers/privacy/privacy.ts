import { compact } from "../../encoding/data.ts";
import { splitMembers } from "../../encoding/list.ts";
import {
  expectText,
  ignore,
  refuse,
  refuseErrors,
  repair,
  type Report,
} from "../../encoding/problem.ts";
import { formatToken, isQuoted, isToken, unquote } from "../../encoding/quoting.ts";
import { createField, type Field } from "../field.ts";
import { flagCodec, flagField } from "../kinds/flag.ts";
import type { Open } from "../kinds/keyword.ts";
import { listCodec, type ListField, withAppend } from "../kinds/list.ts";
import { parseSingle } from "../kinds/single.ts";
import { tokenListField, union } from "../kinds/token_list.ts";

/** How much of a page's URL its requests give away. */
export type ReferrerPolicyName = Open<
  | "no-referrer"
  | "no-referrer-when-downgrade"
  | "same-origin"
  | "origin"
  | "strict-origin"
  | "origin-when-cross-origin"
  | "strict-origin-when-cross-origin"
  | "unsafe-url"
>;

/**
 * What to send as Referer. A browser follows the last policy that it knows.
 * @see https://w3c.github.io/webappsec-referrer-policy/#referrer-policy-header
 *
 * @example
 * ```ts
 * import { ReferrerPolicy } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ReferrerPolicy.parse("no-referrer, strict-origin"), ["no-referrer", "strict-origin"]);
 * ```
 */
export const ReferrerPolicy: ListField<"Referrer-Policy", ReferrerPolicyName> =
  /* @__PURE__ */ tokenListField("Referrer-Policy", { lowerCase: true });

/** A kind of data that a browser keeps for a site, or `*` for all. */
export type SiteData = Open<
  | "cache"
  | "cookies"
  | "storage"
  | "executionContexts"
  | "clientHints"
  | "prefetchCache"
  | "prerenderCache"
  | "*"
>;

/**
 * Tells the browser to drop what it keeps for the site. The quotes are added for you.
 * @see https://w3c.github.io/webappsec-clear-site-data/#header
 *
 * @example
 * ```ts
 * import { ClearSiteData } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ClearSiteData.format(["cache", "cookies"]), '"cache", "cookies"');
 * ```
 */
export const ClearSiteData: ListField<"Clear-Site-Data", SiteData> = /* @__PURE__ */ withAppend(
  /* @__PURE__ */ createField(
    "Clear-Site-Data",
    /* @__PURE__ */ listCodec<SiteData, SiteData>({
      parse(text, report) {
        if (!isToken(unquote(text))) return ignore(report, "a quoted name");
        if (!isQuoted(text)) {
          repair(report, "quotes around each name");
        }
        return unquote(text);
      },
      format: (name) => `"${formatToken(name, "a member")}"`,
    }),
  ),
  /* @__PURE__ */ union(false),
);

/**
 * Whether a browser may look up the hosts of a page's links ahead of time.
 * @see https://developer.mozilla.org/docs/Web/HTTP/Reference/Headers/X-DNS-Prefetch-Control
 *
 * @example
 * ```ts
 * import { XDNSPrefetchControl } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(XDNSPrefetchControl.format(false), "off");
 * ```
 */
export const XDNSPrefetchControl: Field<"X-DNS-Prefetch-Control", boolean> =
  /* @__PURE__ */ flagField("X-DNS-Prefetch-Control", { on: "on", off: "off" });

/**
 * The user does not want their data sold or shared. `false` deletes the field.
 * @see https://w3c.github.io/gpc/#the-sec-gpc-header-field-for-http-requests
 *
 * @example
 * ```ts
 * import { SecGPC } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(SecGPC.parse("1"), true);
 * ```
 */
export const SecGPC: Field<"Sec-GPC", boolean> = /* @__PURE__ */ createSecGpc();

function createSecGpc(): typeof SecGPC {
  const flag = flagCodec({ on: "1" });
  return createField("Sec-GPC", {
    ...flag,
    // Of several lines, one `1` is enough.
    parse: (text, report) =>
      flag.parse(text, report) ?? (splitMembers(text).includes("1") || undefined),
  });
}

/**
 * Whether the user asks not to be tracked.
 * @deprecated The standard was withdrawn; see Sec-GPC.
 * @see https://www.w3.org/TR/tracking-dnt/#dnt-header-field
 *
 * @example
 * ```ts
 * import { DNT } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(DNT.parse("1"), true);
 * ```
 */
export const DNT: Field<"DNT", boolean> = /* @__PURE__ */ flagField("DNT", { on: "1", off: "0" });

/** A site's answer to DNT. */
export interface TrackingStatus {
  /** One character, such as `N` (not tracking), `T` (tracking) or `C` (with consent). */
  readonly status: Open<"!" | "?" | "G" | "N" | "T" | "C" | "P" | "D" | "U">;
  /** Names a resource that tells more. */
  readonly statusId?: string;
}

/**
 * Whether the site tracks this request.
 * @deprecated The standard was withdrawn, with DNT.
 * @see https://www.w3.org/TR/tracking-dnt/#response-header-field
 *
 * @example
 * ```ts
 * import { Tk } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Tk.parse("T;fRx42"), { status: "T", statusId: "fRx42" });
 * ```
 */
export const Tk: Field<"Tk", TrackingStatus> = /* @__PURE__ */ createField<"Tk", TrackingStatus>(
  "Tk",
  {
    parse: (text, report) => parseSingle(text, parseTrackingStatus, report),
    format({ status, statusId }) {
      const text = statusId === undefined ? status : `${status};${expectText(statusId)}`;
      return parseTrackingStatus(text, refuseErrors)?.status === status
        ? text
        : refuse("the status must be one character");
    },
  },
);

function parseTrackingStatus(text: string, report?: Report): TrackingStatus | undefined {
  const [, status, statusId] = /^([!#-%*+\--;?-Z_a-z])(?:;([\w+=/-]+))?$/.exec(text) ?? [];
  return status
    ? compact({ status, statusId })
    : ignore(report, "a status of one character, and maybe an id");
}
