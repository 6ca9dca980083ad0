// The negotiation tests of HTTP::Headers::ActionPack.
import {
  negotiateCharset,
  negotiateEncoding,
  negotiateLanguage,
  negotiateType,
} from "../../../mod.ts";
import { readRows } from "../files.ts";
import type { Suite } from "../suite.ts";

const CALLS = { negotiateCharset, negotiateEncoding, negotiateLanguage, negotiateType };

interface Row {
  readonly call: keyof typeof CALLS;
  readonly args: readonly [{ $request: { headers: Record<string, string> } }, string[]];
  readonly expect: string | null;
}

export const actionpack: Suite = {
  name: "actionpack",
  load: (root) =>
    readRows<Row>(`${root}/actionpack/negotiation.json`).map(
      ({ call, args: [{ $request: { headers } }, offers], expect }) => ({
        name: `${call} ${JSON.stringify([headers, offers])}`,
        expected: expect ?? undefined,
        run: () => CALLS[call](new Headers(headers), offers),
      }),
    ),
};
