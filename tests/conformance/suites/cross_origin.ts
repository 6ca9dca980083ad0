// The cases of Go's CrossOriginProtection.
import { HeaderError, isUnsafeCrossOrigin } from "../../../mod.ts";
import { readRows } from "../files.ts";
import type { Case, Suite } from "../suite.ts";

interface RequestRow {
  readonly method: string;
  readonly url: string;
  readonly headers: [string, string][];
  readonly trusted?: readonly string[];
  readonly allowed: boolean;
}

interface OriginRow {
  readonly origin: string;
  readonly valid: boolean;
}

function requestCase({ method, url, headers, trusted, allowed }: RequestRow): Case {
  return {
    name: `${method} ${JSON.stringify({ headers, trusted })}`,
    expected: allowed,
    run: () => !isUnsafeCrossOrigin(new Request(url, { method, headers }), { trusted }),
  };
}

function originCase({ origin, valid }: OriginRow): Case {
  return {
    name: `trusting "${origin}"`,
    expected: valid ? "trusted" : "refused",
    run() {
      const headers = { origin, "sec-fetch-site": "cross-site" };
      const request = new Request("https://site.example/", { method: "POST", headers });
      try {
        return isUnsafeCrossOrigin(request, { trusted: [origin] }) ? "not trusted" : "trusted";
      } catch (error) {
        if (error instanceof HeaderError) return "refused";
        throw error;
      }
    },
  };
}

export const crossOrigin: Suite = {
  name: "cross-origin",
  load: (root) => [
    ...readRows<RequestRow>(`${root}/cross-origin/requests.json`).map(requestCase),
    ...readRows<OriginRow>(`${root}/cross-origin/trusted-origins.json`).map(originCase),
  ],
};
