// A malformed cache header can contain a restriction that its parsed value omits. These versions of
// `update` and `append` keep such a restriction when they rewrite the header.

import { freeze } from "../../../internal/data.ts";
import { MAX_LENGTH } from "../../../internal/limits.ts";
import type { AppendableField } from "../../core/field.ts";
import { type HeadersTarget, readHeader } from "../../core/source.ts";
import { isFullyParsed, type Restrictions } from "./restrictions.ts";

/**
 * A header that is too long to parse could contain any restriction, so the strictest is assumed.
 */
export const OVERSIZED_RESTRICTIONS: Restrictions = { noStore: true };

type Directives = Readonly<Record<string, unknown>>;

/**
 * Wraps a header's `update` and `append`, so that they write back the restrictions that
 * `findUnparsed` finds in the old text. A directive that the caller sets explicitly is left as the
 * caller set it.
 */
export function preserveRestrictions<Name extends string, Value extends object, Init>(
  field: AppendableField<Name, Value, Init>,
  findUnparsed: (text: string) => Restrictions,
): AppendableField<Name, Value, Init> {
  const { name } = field;
  const directivesOf = (init: unknown): Directives =>
    (field.parse(field.format(init as Init)) ?? {}) as Directives;

  function unparsedRestrictionsOf(on: HeadersTarget): [key: string, value: unknown][] {
    const text = readHeader(on, name) ?? "";
    const parsed = field.parse(text) as Directives | undefined;
    if (!text || isFullyParsed(text, parsed)) return [];
    const unparsed = text.length > MAX_LENGTH ? OVERSIZED_RESTRICTIONS : findUnparsed(text);
    return Object.entries(unparsed).filter(([key, value]) => parsed?.[key] !== value);
  }

  return freeze<AppendableField<Name, Value, Init>>({
    ...field,
    update(on, change) {
      const unparsed = unparsedRestrictionsOf(on);
      if (!unparsed.length || typeof change !== "function") return field.update(on, change);
      const old = field.get(on);
      const changed = change(old);
      if (changed === undefined) return field.update(on, () => undefined);

      const before = directivesOf(old ?? {});
      const after = directivesOf(changed);
      if (field.format(after as Init) === field.format(before as Init)) return;
      const kept = unparsed.filter(([key]) =>
        String(after[key]) === String(before[key]) && (changed as Directives)[key] !== false
      );
      field.set(on, { ...after, ...Object.fromEntries(kept) } as Init);
    },
    append(on, init) {
      const unparsed = unparsedRestrictionsOf(on);
      field.append(on, init);
      if (!unparsed.length) return;

      // `append` keeps malformed text where it can, so only what it had to repair may have been
      // lost.
      const added = directivesOf(init);
      const remaining = Object.fromEntries(unparsedRestrictionsOf(on));
      const lost = unparsed.filter(([key]) => !(key in remaining || key in added));
      if (lost.length) field.set(on, { ...field.get(on), ...Object.fromEntries(lost) } as Init);
    },
  });
}
