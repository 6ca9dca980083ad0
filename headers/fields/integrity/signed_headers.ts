import { ignore, repair } from "../../../encoding/base/report.ts";
import { formatToken, isToken } from "../../../encoding/text/quoting.ts";
import type { ListField } from "../../core/kinds/list.ts";
import { withEitherQuoting } from "../../core/kinds/structured/items.ts";
import type { Shape } from "../../core/kinds/structured/properties.ts";
import type { Shapes } from "../../core/kinds/structured/shapes.ts";
import { structuredField } from "../../core/kinds/structured/structured.ts";

function fieldName(s: Shapes): Shape<string> {
  const text = withEitherQuoting(s.string);
  return {
    read(wire, what, report) {
      const name = text.read(wire, what, report);
      if (name === undefined) return undefined;
      if (!isToken(name)) return ignore(report, "the name of a field, and not of a pseudo-header");
      if (name !== name.toLowerCase()) repair(report, "a name in lower case");
      return name.toLowerCase();
    },
    write: (name, what) => text.write(formatToken(name, "a field name").toLowerCase(), what),
    isValue: isToken,
  };
}

/**
 * The response fields that the signature of a signed exchange covers, in order and in lower case.
 * @see https://wicg.github.io/webpackage/draft-yasskin-http-origin-signed-responses.html#signed-headers
 *
 * @example
 * ```ts
 * import { SignedHeaders } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(SignedHeaders.format(["Content-Type", "Digest"]), '"content-type", "digest"');
 * ```
 */
export const SignedHeaders: ListField<"Signed-Headers", string> = /* @__PURE__ */ structuredField({
  name: "Signed-Headers",
  direction: "response",
}, (s) => s.list(fieldName(s)));
