import { ignore, repair } from "../../../encoding/base/report.ts";
import { formatToken, isQuoted, isToken, unquote } from "../../../encoding/text/quoting.ts";
import { withAppend } from "../../core/append.ts";
import { createField, type Field } from "../../core/field.ts";
import { flagField } from "../../core/kinds/flag.ts";
import type { Open } from "../../core/kinds/keyword.ts";
import { listCodec, type ListField } from "../../core/kinds/list.ts";
import { tokenListField, union } from "../../core/kinds/token_list.ts";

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
  /* @__PURE__ */ tokenListField({ name: "Referrer-Policy", direction: "response" }, {
    lowerCase: true,
  });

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
    { name: "Clear-Site-Data", direction: "response" },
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
  /* @__PURE__ */ flagField({ name: "X-DNS-Prefetch-Control", direction: "response" }, {
    on: "on",
    off: "off",
  });
