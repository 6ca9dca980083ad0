import type { Report } from "../../../encoding/base/problem.ts";
import { ignore, refuseErrors } from "../../../encoding/base/report.ts";
import { parseAuthority } from "../../../encoding/uri/authority.ts";
import { withAppend } from "../../core/append.ts";
import { type Codec, createField, type Field } from "../../core/field.ts";
import { listCodec, type ListField } from "../../core/kinds/list.ts";
import { union } from "../../core/kinds/token_list.ts";

/** Reads `null` or `scheme://host[:port]`. Browsers compare these as text, so a path is an error. */
function parseOrigin(text: string, report?: Report): string | undefined {
  const authority = /^[a-z][a-z\d+.-]*:\/\/([^*]+)$/i.exec(text)?.[1];
  return text === "null" || authority && parseAuthority(authority)?.host
    ? text
    : ignore(report, "one origin, with no path or final slash");
}

function originCodec(allowWildcard: boolean): Codec<string, string | URL> {
  const parse: typeof parseOrigin = (text, report) =>
    allowWildcard && text === "*" ? text : parseOrigin(text, report);
  return {
    parse,
    format: (url) => parse(typeof url === "string" ? url : url.origin, refuseErrors)!,
  };
}

/**
 * The origin that caused the request, or the text `"null"`. A `URL` is written as its origin.
 * @see https://www.rfc-editor.org/rfc/rfc6454#section-7
 *
 * @example
 * ```ts
 * import { Origin } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Origin.format(new URL("https://example.com:8443/page")), "https://example.com:8443");
 * ```
 */
export const Origin: Field<"Origin", string, string | URL> = /* @__PURE__ */ createField({
  name: "Origin",
  direction: "request",
}, /* @__PURE__ */ originCodec(false));

/**
 * The one origin that may read the response, or `*`. Several give no value, since browsers refuse them.
 * @see https://fetch.spec.whatwg.org/#http-access-control-allow-origin
 *
 * @example
 * ```ts
 * import { AccessControlAllowOrigin } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(AccessControlAllowOrigin.parse("*"), "*");
 * assertEquals(AccessControlAllowOrigin.parse("https://a.example, https://b.example"), undefined);
 * ```
 */
export const AccessControlAllowOrigin: Field<"Access-Control-Allow-Origin", string, string | URL> =
  /* @__PURE__ */ createField(
    { name: "Access-Control-Allow-Origin", direction: "response" },
    /* @__PURE__ */ originCodec(true),
  );

/**
 * The origins that may see the response's detailed timing, or `*`.
 * @see https://w3c.github.io/resource-timing/#sec-timing-allow-origin
 *
 * @example
 * ```ts
 * import { TimingAllowOrigin } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(TimingAllowOrigin.parse("https://a.example, *"), ["https://a.example", "*"]);
 * ```
 */
export const TimingAllowOrigin: ListField<"Timing-Allow-Origin", string, URL> =
  /* @__PURE__ */ withAppend(
    /* @__PURE__ */ createField(
      { name: "Timing-Allow-Origin", direction: "response" },
      /* @__PURE__ */ listCodec(/* @__PURE__ */ originCodec(true)),
    ),
    /* @__PURE__ */ union(false),
  );
