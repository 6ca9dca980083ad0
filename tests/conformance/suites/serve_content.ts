// The tables of Go's `ServeFile` and `ServeContent`.
import { ContentRange, getMediaType, resolveRange, serveContent } from "../../../mod.ts";
import { readRows } from "../files.ts";
import type { Case, Suite } from "../suite.ts";

interface Row {
  readonly id: string;
  readonly resource: {
    readonly size: number;
    readonly etag?: string;
    readonly lastModified?: string;
  };
  readonly headers: [string, string][];
  readonly status: number;
  readonly ranges?: readonly { readonly start: number; readonly end: number }[];
}

function rangesOf(request: Request, response: Response, { resource }: Row): Row["ranges"] {
  if (response.status !== 206) return undefined;
  if (getMediaType(response) !== "multipart/byteranges") {
    const { start, end } = ContentRange.require(response);
    return [{ start: start!, end: end! }];
  }
  // A case cannot wait for a body, so the parts are those that it was laid out from.
  const decision = resolveRange(request, resource);
  return decision.status === 206 ? decision.ranges : undefined;
}

function toCase(row: Row): Case {
  const { id, resource: { size, etag, lastModified }, headers, status, ranges } = row;
  return {
    name: id,
    expected: { status, ranges },
    run() {
      const request = new Request("https://example.com/", { headers });
      const response = serveContent(request, new Uint8Array(size), { etag, lastModified });
      return { status: response.status, ranges: rangesOf(request, response, row) };
    },
  };
}

export const serveContentSuite: Suite = {
  name: "serve-content",
  load: (root) => readRows<Row>(`${root}/serve-content/cases.json`).map(toCase),
  differences: [{
    reason: "overlapping ranges are merged into one 206, where Go sends 200; RFC 9110 allows both",
    gives: { "range 0-,1-,2-,3-,4-": { status: 206, ranges: [{ start: 0, end: 10 }] } },
  }],
};
