import { freeze, isArray } from "../../../encoding/base/data.ts";
import { memoize } from "../../../encoding/base/memo.ts";
import { refuse, refuseErrors, type Report } from "../../../encoding/base/problem.ts";
import { atComma, isOneMember, type MemberEnd } from "../../../encoding/text/list.ts";
import { withoutControls } from "../../../encoding/text/quoting.ts";
import { isPrintable, trim } from "../../../encoding/text/scanner.ts";
import { appendable } from "../append.ts";
import type { FieldFacts } from "../facts.ts";
import { type AppendableField, type Codec, createField } from "../field.ts";

/** Input for a list field: one member, or an array in which a string is one member's wire text. */
export type ListInit<Member> = Member | readonly (Member | string)[];

/** A field whose value is a comma-separated list. */
export type ListField<Name extends string, Member, MemberInit = Member> = AppendableField<
  Name,
  readonly Member[],
  ListInit<Member | MemberInit>
>;

/** How a list differs from the usual. */
export interface ListOptions {
  /** An empty field has a meaning of its own, and reads as `[]`. */
  readonly allowEmpty?: boolean;
  /** Where a member ends, if not at the next comma outside quotes. */
  readonly memberEnd?: MemberEnd;
}

/** Reads a list. A bad member is skipped and the rest kept. */
export function parseList<Member>(
  text: string,
  parse: (text: string, report?: Report) => Member | undefined,
  report: Report | undefined,
  memberEnd: MemberEnd,
): readonly Member[] | undefined {
  const members: Member[] = [];
  for (let at = 0, end; at < text.length; at = end + 1) {
    end = memberEnd(text, at);
    const memberText = trim(text, at, end);
    const value = memberText ? parse(memberText, report) : undefined;
    if (value !== undefined) members.push(value);
  }
  return members.length ? freeze(members) : undefined;
}

/** The codec of a list, from that of one member. */
export function listCodec<Member, MemberInit>(
  member: Codec<Member, MemberInit>,
  { allowEmpty, memberEnd = atComma }: ListOptions = {},
): Codec<readonly Member[], ListInit<Member | MemberInit>> {
  const { parse } = member;
  function formatMember(init: Member | MemberInit | string): string {
    if (typeof init !== "string" || member.isValue?.(init)) return member.format(init as Member);
    const text = trim(withoutControls(init));
    if (!isOneMember(text, memberEnd)) refuse("each string in an array must be one member");
    let isValid = isPrintable(text);
    const value = parse(text, (severity, code, message) => {
      refuseErrors(severity, code, message);
      isValid = false;
    }) ?? refuse("a member holds nothing usable");
    return isValid ? text : member.format(value);
  }

  return {
    parse: (text, report) =>
      parseList(text, parse, report, memberEnd) ??
        (allowEmpty && !/[^\t\n\r ,]/.test(text) ? freeze([]) : undefined),
    format: (init) =>
      isArray(init)
        ? init.map((one) => formatMember(one as Member)).join(", ")
        : formatMember(init),
  };
}

/** Makes a list field from the codec of one member. */
export function listField<Name extends string, Member, MemberInit = Member>(
  name: Name | FieldFacts<Name>,
  member: Codec<Member, MemberInit>,
  options?: ListOptions,
): ListField<Name, Member, MemberInit> {
  return appendable(createField(name, listCodec(member, options)), options?.memberEnd);
}

/** A {@linkcode listField} that shares its values between calls; see `memoize` for which may. */
export function sharedListField<Name extends string, Member, MemberInit = Member>(
  name: Name | FieldFacts<Name>,
  member: Codec<Member, MemberInit>,
  options?: ListOptions,
): ListField<Name, Member, MemberInit> {
  const { parse, format } = listCodec(member, options);
  return appendable(createField(name, { parse: memoize(parse), format }), options?.memberEnd);
}
