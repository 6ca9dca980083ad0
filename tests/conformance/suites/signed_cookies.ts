// Cookies as Hono 4, Express, Remix and Deno's standard library sign them.
import { getSignedCookie, type SignedCookieFormat } from "../../../mod.ts";
import { readRows } from "../files.ts";
import type { Suite } from "../suite.ts";

interface Row {
  readonly format: SignedCookieFormat;
  readonly secret: string;
  readonly value: string;
  readonly wire: string;
}

async function open({ format, secret, wire }: Row): Promise<object> {
  const headers = new Headers({ cookie: `id=${wire}` });
  return {
    accepted: await getSignedCookie(headers, "id", secret, { accept: [format] }),
    withAnotherSecret: await getSignedCookie(headers, "id", `${secret}x`, { accept: [format] }),
    notAccepted: await getSignedCookie(headers, "id", secret),
  };
}

export const signedCookies: Suite = {
  name: "signed-cookies",
  load: (root) =>
    readRows<Row>(`${root}/signed-cookies/cases.json`).map((row) => ({
      name: `${row.format}: ${row.value}`,
      expected: { accepted: row.value, withAnotherSecret: undefined, notAccepted: undefined },
      run: () => open(row),
    })),
};
