import { type Authority, formatAuthority, parseAuthority } from "../../encoding/authority.ts";
import { ignore, refuse, type Report } from "../../encoding/problem.ts";
import { createField, type Field } from "../field.ts";
import { parseSingle } from "../kinds/single.ts";

function hostField<Name extends string>(name: Name, firstWins?: boolean): Field<Name, Authority> {
  function parse(text: string, report?: Report): Authority | undefined {
    const authority = parseAuthority(text);
    return authority?.host ? authority : ignore(report, "one host, and maybe a port");
  }
  return createField(name, {
    parse: firstWins ? (text, report) => parseSingle(text, parse, report, true) : parse,
    format: ({ host, port }) => formatAuthority(host || refuse("expected a host"), port),
  });
}

/**
 * The host and port that the request is for. Repeated lines give no value.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-7.2
 *
 * @example
 * ```ts
 * import { Host } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Host.parse("[::1]:8080"), { host: "[::1]", port: 8080 });
 * ```
 */
export const Host: Field<"Host", Authority> = /* @__PURE__ */ hostField("Host");

/**
 * The Host that the first proxy received. Any client can send it.
 * @see https://developer.mozilla.org/docs/Web/HTTP/Reference/Headers/X-Forwarded-Host
 *
 * @example
 * ```ts
 * import { XForwardedHost } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(XForwardedHost.parse("Example.com"), { host: "example.com" });
 * ```
 */
export const XForwardedHost: Field<"X-Forwarded-Host", Authority> = /* @__PURE__ */ hostField(
  "X-Forwarded-Host",
  true,
);

/**
 * The alternative service that the client is using.
 * @see https://www.rfc-editor.org/rfc/rfc7838#section-5
 *
 * @example
 * ```ts
 * import { AltUsed } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(AltUsed.format({ host: "alt.example.net", port: 443 }), "alt.example.net:443");
 * ```
 */
export const AltUsed: Field<"Alt-Used", Authority> = /* @__PURE__ */ hostField("Alt-Used");
