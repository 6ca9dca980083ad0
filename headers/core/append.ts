// How a field is added to.

import { freeze } from "../../encoding/base/data.ts";
import { refuse } from "../../encoding/base/problem.ts";
import { atComma, isOneMember, type MemberEnd, splitMembers } from "../../encoding/text/list.ts";
import { blame } from "./blame.ts";
import { type AppendableField, type Field, withinLimit } from "./field.ts";
import { writeText } from "./lines.ts";
import { headersOf, type HeadersTarget } from "./source.ts";

/** Joins the text that a field has, which may be empty, and the text to add. */
export type Join = (old: string, added: string) => string;

/** Gives a field an `append` that puts a comma between the old members and the new. */
export function appendable<Name extends string, Value, Init>(
  field: Field<Name, Value, Init>,
  memberEnd: MemberEnd = atComma,
): AppendableField<Name, Value, Init> {
  return withAppend(field, commaJoin(memberEnd));
}

/** Joins with a comma, unless the old text ends inside a quoted string or the like. */
export function commaJoin(memberEnd: MemberEnd): Join {
  return (old, added) => {
    if (!old) return added;
    return isOneMember(splitMembers(old, memberEnd).at(-1)!, memberEnd)
      ? `${old}, ${added}`
      : refuse("the text that is there is cut short", "unusable");
  };
}

/** Gives a field an `append` with a join of its own. */
export function withAppend<Name extends string, Value, Init>(
  field: Field<Name, Value, Init>,
  join: Join,
): AppendableField<Name, Value, Init> {
  const { name } = field;
  return freeze({
    ...field,
    append(on: HeadersTarget, init: Init | string): void {
      const added = field.format(init);
      if (!added) return;
      try {
        const text = join(headersOf(on).get(name) ?? "", added);
        writeText(on, name, withinLimit(text));
      } catch (error) {
        blame(name, error);
      }
    },
  });
}
