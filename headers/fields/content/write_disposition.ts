import { expectText } from "../../../internal/expect.ts";
import { throwHeaderError } from "../../../internal/errors.ts";
import {
  expectNoReservedParameters,
  formatParameter,
  formatParameters,
} from "../../../encoding/parameters/parameters.ts";
import { normalizeKeys } from "../../../internal/keys.ts";
import { expectNoControls, formatToken, quote } from "../../../encoding/text/quoting.ts";
import { isPrintable } from "../../../encoding/text/scanner.ts";
import { toAscii } from "../../../encoding/unicode/ascii_letters.ts";
import { decodeWords } from "../../../encoding/unicode/encoded_words.ts";
import { encodeExtValue } from "../../../encoding/unicode/ext_value.ts";
import type { DispositionInit } from "./disposition.ts";
import { isAmbiguousInForm, quoteForForm } from "./form_data_names.ts";

/**
 * Matches what browsers would decode in a plain `filename`: a percent-escape or an encoded word.
 */
const DECODABLE = /%(?=[\da-fA-F]{2})|=(?=\?)/g;

/** Matches the ASCII characters that must be escaped or replaced in a plain `filename`. */
const SYNTAX = /["%=\\]/;

/** Matches any character that prevents putting a filename in quotes unchanged. */
const NEEDS_ENCODING = /[^ !#$&-<>-[\]-~]/;

const KEYS = ["type", "name", "filename", "language", "params"];

/** Serializes Content-Disposition. */
export function formatDisposition(init: DispositionInit): string {
  const { type, name, filename, language, params } = normalizeKeys(init, KEYS);
  let text = formatToken(type, "the type").toLowerCase();
  const isForm = text === "form-data";
  if (name !== undefined) {
    expectText(name, "name");
    text += isForm ? formatFormName("name", name, isAmbiguousInForm(name)) : formatName(name);
  }
  if (filename !== undefined) {
    expectText(filename, "filename");
    text += isForm ? formatFormFilename(filename, language) : formatFilename(filename, language);
  } else if (language) {
    throwHeaderError("A language needs a filename. Pass one, or leave the language out.");
  }
  expectNoReservedParameters(params, ["name", "filename"]);
  return text + formatParameters(params);
}

function formatName(name: string): string {
  return `; ${isPrintable(name) ? `name=${quote(name)}` : formatParameter("name", name)}`;
}

function formatFilename(filename: string, language: string | undefined): string {
  if (!language && !NEEDS_ENCODING.test(filename)) return `; filename="${filename}"`;
  const ascii = toAscii(expectNoControls(filename));
  if (!SYNTAX.test(filename)) {
    return `; filename="${ascii}"; filename*=${encodeExtValue(filename, language)}`;
  }
  const fallback = ascii.replace(DECODABLE, "_");
  const plain = `; filename=${quote(fallback)}`;
  if (!language && fallback === filename) return plain;
  return `${plain}; filename*=${encodeExtValue(filename, language)}`;
}

function formatFormFilename(filename: string, language: string | undefined): string {
  const needsExtendedForm = !!language || isAmbiguousInForm(filename) ||
    decodeWords(filename) !== filename;
  return formatFormName("filename", filename, needsExtendedForm, language);
}

/** RFC 7578 forbids `name*` in forms, so it is added only if text would be lost without it. */
function formatFormName(
  key: string,
  text: string,
  needsExtendedForm: boolean,
  language?: string,
): string {
  const plain = `; ${key}=${quoteForForm(text)}`;
  return needsExtendedForm ? `${plain}; ${key}*=${encodeExtValue(text, language)}` : plain;
}
