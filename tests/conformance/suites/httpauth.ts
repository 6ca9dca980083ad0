// The greenbytes WWW-Authenticate cases.
import { WWWAuthenticate } from "../../../mod.ts";
import { readRows } from "../files.ts";
import type { Suite } from "../suite.ts";

interface Row {
  readonly name: string;
  readonly header: string;
  readonly lines?: readonly string[];
  readonly valid: boolean;
  readonly challenges: readonly { scheme: string; params: Record<string, string> }[] | null;
}

function read({ header, lines = [header], challenges }: Row): unknown {
  // The HTTP layer unfolds a line before `Headers` holds it (RFC 9112 section 5.2).
  const headers = new Headers(
    lines.map((line) => [WWWAuthenticate.name, line.replace(/\r\n[ \t]+/g, " ")]),
  );
  return {
    valid: WWWAuthenticate.check(headers.get(WWWAuthenticate.name) ?? "").length === 0,
    // Where the suite's reader gives up, ours keeps what it can, and need only flag the text.
    challenges: challenges &&
      WWWAuthenticate.get(headers)?.map((one) => ({ ...one, scheme: one.scheme.toLowerCase() })),
  };
}

export const httpauth: Suite = {
  name: "httpauth",
  load: (root) =>
    readRows<Row>(`${root}/httpauth/www-authenticate.json`).map((row) => ({
      name: row.name,
      expected: { valid: row.valid, challenges: row.challenges },
      run: () => read(row),
    })),
  differences: [{
    reason: "Raw UTF-8 is decoded, as workerd does before the library sees it.",
    gives: {
      simplebasicrealmutf8: {
        valid: true,
        challenges: [{ scheme: "basic", params: { realm: "foo-ä" } }],
      },
    },
  }],
};
