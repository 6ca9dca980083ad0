import type { Report } from "../../../internal/errors.ts";
import { warn } from "../../../internal/report.ts";
import { endAtAnyComma } from "../../../encoding/text/list.ts";
import { closestMatch } from "../../../internal/spelling.ts";
import { withAppend } from "../../core/append.ts";
import { type Codec, createField } from "../../core/field.ts";
import type { Open } from "../../core/grammars/keyword.ts";
import { listCodec, type ListField, type ListInit } from "../../core/grammars/list.ts";
import { tokenCodec, union } from "../../core/grammars/token_list.ts";

/**
 * The range units that the server supports.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-14.3
 *
 * @example
 * ```ts
 * import { AcceptRanges } from "@fieldwork/headers/ranges";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(AcceptRanges.parse("bytes"), ["bytes"]);
 * ```
 */
export const AcceptRanges: ListField<"Accept-Ranges", Open<"bytes" | "none">> =
  /* @__PURE__ */ withAppend(
    /* @__PURE__ */ createField(
      { name: "Accept-Ranges", direction: "response", group: "response" },
      /* @__PURE__ */ unitsCodec(),
    ),
    /* @__PURE__ */ union(true),
  );

function unitsCodec(): Codec<readonly string[], ListInit<string>> {
  const list = listCodec(tokenCodec(true), { memberEnd: endAtAnyComma });
  return {
    ...list,

    parse(text, report) {
      const units = list.parse(text, report);
      if (units && report) checkUnits(units, report);
      return units;
    },
  };
}

function checkUnits(units: readonly string[], report: Report): void {
  if (units.includes("none") && units.some((unit) => unit !== "none")) {
    warn(report, "says none, but also names a unit. Keep only one of them.");
  }
  for (const unit of units) {
    const meansBytes = unit !== "bytes" && closestMatch(unit, ["bytes"]) ||
      /^(?:true|yes)$/.test(unit);
    if (meansBytes) warn(report, "is not a known range unit. Write bytes.", unit);
  }
}
