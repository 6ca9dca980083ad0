import { freeze, isArray } from "../../../internal/data.ts";
import { memoize } from "../../../internal/cache.ts";
import { type Report, throwInvalidValue } from "../../../internal/errors.ts";
import {
  parseOrThrow,
  QUESTIONABLE,
  reportNonCanonical,
  scopeReport,
} from "../../../internal/report.ts";
import { skipOneSpace } from "../../../encoding/parameters/fast_path.ts";
import {
  endAtComma,
  isOneMember,
  type MemberEnd,
  splitMembers,
} from "../../../encoding/text/list.ts";
import { expectNoControls } from "../../../encoding/text/quoting.ts";
import { find, isPrintable, trim } from "../../../encoding/text/scanner.ts";
import { appendable } from "../append.ts";
import type { FieldFacts } from "../facts.ts";
import { type AppendableField, type Codec, createField } from "../field.ts";
import { withFastPath } from "../fast_path.ts";

/** The input of a list header: one member, or an array of members and strings of header text. */
export type ListInit<Member> = Member | readonly (Member | string)[];

/** A header whose value is a comma-separated list. */
export type ListField<Name extends string, Member, MemberInit = Member> = AppendableField<
  Name,
  readonly Member[],
  ListInit<Member | MemberInit>
>;

/** Options of a list header. */
export interface ListOptions {
  /** An empty header is meaningful, and parses as `[]`. */
  readonly allowEmpty?: boolean;
  /** The header's spec allows empty members. Without this option they are only tolerated. */
  readonly allowEmptyMembers?: boolean;
  /** Finds the end of a member. The default is the next comma outside quotes. */
  readonly memberEnd?: MemberEnd;
}

/** The message for a string in an array that contains more than one member. */
export const ONE_MEMBER = "each string in an array must be one member";

/** The options of a list header, and its fast path if it has one. See `withFastPath`. */
export interface ListCodecOptions<Member> extends ListOptions {
  readonly fastPath?: (text: string) => readonly Member[] | undefined;
}

/** Parses a list. An invalid member is skipped, and the others are kept. */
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
    const value = memberText ? parse(memberText, scopeReport(report, memberText)) : undefined;
    if (value !== undefined) members.push(value);
  }
  return members.length ? freeze(members) : undefined;
}

/**
 * Parses a list with the fast path of its members. It splits at every comma, so a member with a
 * quoted comma fails its fast path, and the result is `undefined`.
 */
export function parseListFast<Member>(
  text: string,
  parseMemberFast: (text: string) => Member | undefined,
): readonly Member[] | undefined {
  const members: Member[] = [];
  for (let at = 0, end;; at = skipOneSpace(text, end + 1)) {
    end = find(text, at, ",");
    const member = parseMemberFast(text.slice(at, end));
    if (member === undefined) return undefined;
    members.push(member);
    if (end === text.length) return freeze(members);
  }
}

/** Reports empty members, which are valid to receive but not to send (RFC 9110 section 5.6.1.1). */
export function reportEmptyMembers(text: string, memberEnd: MemberEnd, report?: Report): void {
  if (report && text && splitMembers(text, memberEnd).includes("")) {
    reportNonCanonical(report, "no empty member");
  }
}

/** Creates the codec of a list from the codec of one member. */
export function listCodec<Member, MemberInit>(
  member: Codec<Member, MemberInit>,
  { allowEmpty, allowEmptyMembers, memberEnd = endAtComma, fastPath }: ListCodecOptions<Member> =
    {},
): Codec<readonly Member[], ListInit<Member | MemberInit>> {
  const { parse } = member;
  function formatMember(init: Member | MemberInit | string): string {
    if (typeof init !== "string" || member.isValue?.(init)) return member.format(init as Member);
    const text = trim(expectNoControls(init));
    if (!isOneMember(text, memberEnd)) throwInvalidValue(text, ONE_MEMBER);
    let needsRepair = !isPrintable(text);
    const value = parseOrThrow((_, report) =>
      parse(text, (severity, code, ...rest) => {
        report?.(severity, code, ...rest);
        needsRepair ||= code !== QUESTIONABLE;
      }), text);
    return needsRepair ? member.format(value) : text;
  }

  function parseMembers(text: string, report?: Report): readonly Member[] | undefined {
    const members = parseList(text, parse, report, memberEnd) ??
      (allowEmpty && !/[^\t\n\r ,]/.test(text) ? freeze([]) : undefined);
    if (members && !allowEmptyMembers) reportEmptyMembers(text, memberEnd, report);
    return members;
  }

  return {
    parse: fastPath ? withFastPath(fastPath, parseMembers) : parseMembers,
    format: (init) =>
      isArray(init)
        ? init.map((one) => formatMember(one as Member)).join(", ")
        : formatMember(init),
  };
}

/** Defines a list header from the codec of one member. */
export function listField<Name extends string, Member, MemberInit = Member>(
  facts: FieldFacts<Name>,
  member: Codec<Member, MemberInit>,
  options?: ListCodecOptions<Member>,
): ListField<Name, Member, MemberInit> {
  return appendable(createField(facts, listCodec(member, options)), options?.memberEnd);
}

/** Like {@linkcode listField}, but caches parsed values. See `memoize` for when that is safe. */
export function memoizedListField<Name extends string, Member, MemberInit = Member>(
  facts: FieldFacts<Name>,
  member: Codec<Member, MemberInit>,
  options?: ListCodecOptions<Member>,
): ListField<Name, Member, MemberInit> {
  const { parse, format } = listCodec(member, options);
  return appendable(
    createField(facts, { parse: memoize(parse), format }),
    options?.memberEnd,
  );
}
