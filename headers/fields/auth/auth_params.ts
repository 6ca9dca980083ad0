// The parameters of credentials, of a challenge, and of Authentication-Info.

import { createRecord, EMPTY, freeze } from "../../../encoding/base/data.ts";
import type { Report } from "../../../encoding/base/problem.ts";
import { ignore, repair, repeated } from "../../../encoding/base/report.ts";
import { scanParameters } from "../../../encoding/parameters/parameter_scanner.ts";
import { BY_COMMA } from "../../../encoding/parameters/parameter_syntax.ts";
import {
  formatParameter,
  formatParameters,
  formatQuotedParameter,
  type Params,
  type ParamsInit,
} from "../../../encoding/parameters/parameters.ts";
import { isToken } from "../../../encoding/text/quoting.ts";
import { decodeRaw } from "../../../encoding/text/raw_text.ts";
import { isPrintable } from "../../../encoding/text/scanner.ts";
import { hasStarredForm, joinExtended } from "../../../encoding/unicode/extended_parameters.ts";
import { hasTwoUsernames, isUsername, ONE_USERNAME } from "./scheme_rules.ts";

/** Some `name=` has only a space before it, though that may be inside quotes. */
const MAY_LACK_COMMA = /[^\t ,][\t ]+[\w.-]+=/;

/** A parameter's value, then any space that stands alone before the next parameter. */
const VALUE_AND_GAP =
  /(=[\t ]*(?:"[^"\\]*(?:\\.[^"\\]*)*"?|[^\t ,]*))([\t ]+(?=[\w.-]+=[^\t ,=]))?/g;

/** Some servers put only a space between parameters. */
function withCommas(text: string, report?: Report): string {
  if (!MAY_LACK_COMMA.test(text)) return text;
  const mended = text.replace(VALUE_AND_GAP, (_, value, gap) => gap ? `${value}, ` : value);
  if (mended !== text) repair(report, "commas between the parameters");
  return mended;
}

/** Reads auth parameters. No message names one, since in garbled credentials a name may be the secret. */
export function readAuthParams(text: string, report?: Report, scheme?: string): Params {
  let params: Record<string, string | true> | undefined;
  const isUnusual = scanParameters(withCommas(text, report), 0, BY_COMMA, (name, value, quoted) => {
    if (name === "realm" && !quoted) repair(report, "quotes around the realm");
    params ??= createRecord();
    if (params[name] === undefined) params[name] = value;
    else repeated(report, "a parameter", params[name] === value);
  }, report);
  if (!params) return EMPTY;

  if (isUnusual) {
    if (scheme === "Digest" && hasTwoUsernames(params)) {
      // Readers differ on which one counts, so neither may.
      for (const name of Object.keys(params).filter(isUsername)) delete params[name];
      ignore(report, ONE_USERNAME);
    }
    joinExtended(
      params,
      report && (() => ignore(report, "charset'language'text after a starred name")),
    );
  }
  return freeze(params) as Params;
}

/** Writes auth parameters, each in quotes unless `isBare` says that its spec forbids them. */
export function formatAuthParams(
  params: ParamsInit | undefined,
  isBare: (name: string) => boolean,
): string {
  return formatParameters(params, false, (name, value) => {
    const needsStar = !isPrintable(value) &&
      (/^username$/i.test(name) || !hasStarredForm(name) || decodeRaw(value) !== value);
    return needsStar || isBare(name) && isToken(value)
      ? formatParameter(name, value)
      : formatQuotedParameter(name, value);
  }, ", ").slice(2);
}
