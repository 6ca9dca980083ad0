import { atCommaOutsideComments, closingParenthesis } from "../../encoding/comment.ts";
import { freeze, toArray } from "../../encoding/data.ts";
import { decodeWords, encodeWords } from "../../encoding/encoded_words.ts";
import { formatInteger, parseInteger } from "../../encoding/numbers.ts";
import { ignore, type Report } from "../../encoding/problem.ts";
import { decodeRaw, encodeRaw } from "../../encoding/raw_text.ts";
import { find, hasControl, isPrintable, trim } from "../../encoding/scanner.ts";
import { createField, type Field } from "../field.ts";
import { parseSingle } from "../kinds/single.ts";
import { TransferEncoding } from "../message/connection.ts";
import type { HeadersSource } from "../source.ts";
import { ContentEncoding, ContentTransferEncoding } from "./representation.ts";

/** A version of MIME. */
export interface MimeVersion {
  /** The number before the dot. */
  readonly major: number;
  /** The number after it. */
  readonly minor: number;
}

/**
 * The version of MIME that the message follows. Comments in it mean nothing, and are left out.
 * @see https://www.rfc-editor.org/rfc/rfc2045#section-4
 *
 * @example
 * ```ts
 * import { MIMEVersion } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(MIMEVersion.parse("1.0 (produced by a mailer)"), { major: 1, minor: 0 });
 * ```
 */
export const MIMEVersion: Field<"MIME-Version", MimeVersion> = /* @__PURE__ */ createField<
  "MIME-Version",
  MimeVersion
>("MIME-Version", {
  parse: (text, report) =>
    parseSingle(text, parseMimeVersion, report, false, atCommaOutsideComments),
  format: ({ major, minor }) => `${formatInteger(major, "major")}.${formatInteger(minor, "minor")}`,
});

function parseMimeVersion(text: string, report?: Report): MimeVersion | undefined {
  let bare = "";
  for (let at = 0, open; at < text.length; at = closingParenthesis(text, open) + 1) {
    bare += trim(text, at, open = find(text, at, "("));
  }
  const [major, minor, extra] = bare.split(".", 3).map((digits) => parseInteger(digits) ?? -1);
  return major! >= 0 && minor! >= 0 && extra === undefined
    ? freeze({ major: major!, minor: minor! })
    : ignore(report, "a version such as 1.0");
}

/**
 * The document's title. Text that is not ASCII is written as RFC 2047 encoded words.
 * @see https://www.rfc-editor.org/rfc/rfc1945
 *
 * @example
 * ```ts
 * import { Title } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Title.format("Café"), "=?UTF-8?B?Q2Fmw6k=?=");
 * assertEquals(Title.parse("=?UTF-8?B?Q2Fmw6k=?="), "Café");
 * ```
 */
export const Title: Field<"Title", string> = /* @__PURE__ */ createField<"Title", string>("Title", {
  parse(text, report) {
    const decode = (encoded: string): string => trim(decodeWords(decodeRaw(encoded)));
    const title = decode(text);
    // A title is also wire text for the setter, so it must not decode to something else again.
    return title && !hasControl(title) && decode(title) === title
      ? title
      : ignore(report, "text that is encoded at most once");
  },
  format: (title) => isPrintable(encodeRaw(title)) ? title : encodeWords(title),
});

/**
 * The codings of the content, in the order applied: Content-Encoding, else Transfer-Encoding, else
 * Content-Transfer-Encoding. It is empty if there are none.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-8.4
 *
 * @example
 * ```ts
 * import { getCodings } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(getCodings(new Headers({ "content-transfer-encoding": "BASE64" })), ["base64"]);
 * ```
 */
export function getCodings(from: HeadersSource): readonly string[] {
  return ContentEncoding.get(from) ?? TransferEncoding.get(from) ??
    freeze(toArray(ContentTransferEncoding.get(from) ?? []));
}
