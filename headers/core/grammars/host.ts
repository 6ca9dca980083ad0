import { expectText } from "../../../internal/expect.ts";
import { type Report, throwHeaderError } from "../../../internal/errors.ts";
import { reportInvalid } from "../../../internal/report.ts";
import { normalizeKeys } from "../../../internal/keys.ts";
import {
  type Authority,
  formatAuthority,
  parseAuthority,
} from "../../../encoding/uri/authority.ts";
import type { FieldFacts } from "../facts.ts";
import { createField, type Field } from "../field.ts";
import { parseSingle } from "./single.ts";

/** Defines a header whose value is a host and an optional port. */
export function hostField<Name extends string>(
  facts: FieldFacts<Name>,
  firstWins?: boolean,
): Field<Name, Authority> {
  function parse(text: string, report?: Report): Authority | undefined {
    const authority = parseAuthority(text);
    return authority?.host
      ? authority
      : reportInvalid(report, "one host with an optional port, and without a scheme or path");
  }
  return createField(facts, {
    parse: firstWins ? (text, report) => parseSingle(text, parse, report, true) : parse,
    format(init) {
      const { host, port } = normalizeKeys(init, ["host", "port"]);
      return formatAuthority(
        expectText(host, "host") ||
          throwHeaderError("The host is empty. Pass a host name or an IP address."),
        port,
      );
    },
  });
}
