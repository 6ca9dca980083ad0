// The fields that a caller names.

import { toArray } from "../../encoding/base/data.ts";
import { expectText } from "../../encoding/base/expect.ts";
import { atAnyComma, splitMembers } from "../../encoding/text/list.ts";
import { isCamelCase } from "../core/lines.ts";

/** A test for names in lower case, of a list of wire names, camelCase keys, fields and lists of them. */
export function matchNames(given: unknown, what: string): (present: string) => boolean {
  const names = toArray(given).flat().flatMap((one) => splitMembers(nameOf(one, what), atAnyComma));
  const wireNames = new Set(names.map((name) => name.toLowerCase()));
  const keys = new Set(names.filter(isCamelCase).map((key) => key.toLowerCase()));
  return (present) => wireNames.has(present) || keys.has(present.replaceAll("-", ""));
}

function nameOf(one: unknown, what: string): string {
  const isField = typeof one === "object" && one !== null && "name" in one;
  return expectText(isField ? one.name : one, what);
}
