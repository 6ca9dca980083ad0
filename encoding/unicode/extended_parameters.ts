// RFC 2231 extended parameters: `name*` in any charset, and `name*0`, `name*1*` in sections.

import { MAX_FAILURES } from "../../internal/limits.ts";
import type { Report } from "../../internal/errors.ts";
import { reportInvalid, reportRepaired } from "../../internal/report.ts";
import { percentEncode } from "../text/percent.ts";
import { CONTROL, isPrintable } from "../text/scanner.ts";
import { decodeExtValue, type ExtValue } from "./ext_value.ts";

/** Called for each parameter that was decoded from an extended form. */
export type OnExtended = (name: string, language: string | undefined) => void;

/**
 * Matches an extended name, and captures its base name and section number. `charset` and `boundary`
 * are excluded: browsers and multipart parsers ignore their extended forms, so decoding them would
 * make us interpret the body differently.
 */
const EXTENDED_NAME = /^(?!charset\*|boundary\*)([^*]+)\*(?:(0|[1-9]\d*)\*?)?$/;

/** Returns the lower-cased name of a parameter without its `*` and section number. */
export function baseParameterName(name: string): string {
  const lower = name.toLowerCase();
  return EXTENDED_NAME.exec(lower)?.[1] ?? lower;
}

/** Whether a parameter can be written as `name*`. One that cannot must be ASCII. */
export function allowsExtendedForm(name: string): boolean {
  return !/\*|^(?:charset|boundary)$/i.test(name);
}

/**
 * Replaces the extended parameters in `params` with plain parameters that have the decoded values.
 */
export function joinExtended(
  params: Record<string, string | true>,
  report?: Report,
  onExtended?: OnExtended,
): void {
  const take = (name: string): string | undefined => {
    const value = params[name];
    delete params[name];
    return value === true ? "" : value;
  };

  let failures = 0;
  for (const key in params) {
    const [, name, section = 0] = EXTENDED_NAME.exec(key) ?? [];
    if (!name || Number(section)) continue;

    // Sections are joined before decoding, since a character's bytes may span two of them.
    let joined = "";
    for (let index = 0;; index++) {
      const encoded = take(`${name}*${index}*`);
      const text = encoded ?? take(`${name}*${index}`);
      if (text === undefined) break;
      joined += encoded ?? (index ? "" : "UTF-8''") + percentEncode(text);
    }
    const { value, language } =
      decodeExtended(take(`${name}*`) ?? joined, name in params, report) ??
        {};
    if (value === "" && params[name]) {
      reportRepaired(report, `text in ${key}, or only ${name}`);
    } else if (value === undefined) {
      reportInvalid(report, `charset'language'text in ${key}`);
      if (++failures > MAX_FAILURES) break;
    } else {
      // Replace control characters as browsers do, because they could not be serialized again.
      params[name] = value.split(CONTROL).join("_");
      if (params[name] !== value) reportInvalid(report, `no control character in ${key}`);
      onExtended?.(name, language);
    }
  }

  // Drop stray sections, and values that could not be serialized again.
  for (const key in params) {
    const isStray = EXTENDED_NAME.test(key);
    if (isStray || !isPrintable(`${params[key]}`) && !allowsExtendedForm(key)) {
      reportInvalid(report, `${isStray ? "section 0 and no gap before" : "ASCII in"} ${key}`);
      take(key);
    }
  }
}

/**
 * Decodes an extended value. RFC 2231 allows an empty charset, and RFC 8187 does not. Such a value
 * is used only if it is ASCII and there is no plain parameter to fall back on.
 */
function decodeExtended(text: string, hasFallback: boolean, report?: Report): ExtValue | undefined {
  if (hasFallback || !text.startsWith("'")) return decodeExtValue(text);
  const decoded = decodeExtValue(`UTF-8${text}`);
  if (!decoded || !isPrintable(decoded.value)) return undefined;
  reportRepaired(report, "a charset, such as UTF-8, before the first apostrophe");
  return decoded;
}
