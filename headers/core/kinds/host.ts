import { expectText } from "../../../encoding/base/expect.ts";
import { refuse, type Report } from "../../../encoding/base/problem.ts";
import { ignore } from "../../../encoding/base/report.ts";
import { respell } from "../../../encoding/text/keys.ts";
import {
  type Authority,
  formatAuthority,
  parseAuthority,
} from "../../../encoding/uri/authority.ts";
import type { FieldFacts } from "../facts.ts";
import { createField, type Field } from "../field.ts";
import { parseSingle } from "./single.ts";

/** Makes a field that is a host, and maybe a port. */
export function hostField<Name extends string>(
  name: Name | FieldFacts<Name>,
  firstWins?: boolean,
): Field<Name, Authority> {
  function parse(text: string, report?: Report): Authority | undefined {
    const authority = parseAuthority(text);
    return authority?.host
      ? authority
      : ignore(report, "one host, and maybe a port, without a scheme or path");
  }
  return createField(name, {
    parse: firstWins ? (text, report) => parseSingle(text, parse, report, true) : parse,
    format(init) {
      const { host, port } = respell(init, ["host", "port"]);
      return formatAuthority(expectText(host, "host") || refuse("expected a host"), port);
    },
  });
}
