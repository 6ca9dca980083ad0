// web-platform-tests: MIME Sniffing and Fetch.
import {
  ContentLength,
  ContentType,
  formatMediaType,
  type MediaType,
  parseMediaType,
  XContentTypeOptions,
} from "../../../mod.ts";
import { describe } from "../describe.ts";
import { readRows } from "../files.ts";
import type { Suite } from "../suite.ts";

interface Row<Output> {
  readonly input: string;
  readonly output: Output | null;
}

/**
 * WHATWG's "serialize a MIME type". The library writes `; ` between parameters, and parsing the
 * expected text with it would let a fault cancel out, so values are compared in this form.
 */
function serialize(value: MediaType | undefined): string | null {
  if (!value) return null;
  const params = Object.entries(value.params).map(([name, text]) =>
    `;${name}=${/^[\w!#$%&'*+.^`|~-]+$/.test(text) ? text : `"${text.replace(/["\\]/g, "\\$&")}"`}`
  );
  return value.type + params.join("");
}

function headersOfLines(lines: string): Headers {
  return new Headers(
    lines.split("\r\n").map((line) => {
      const colon = line.indexOf(":");
      return [line.slice(0, colon), line.slice(colon + 1)];
    }),
  );
}

export const mimeTypes: Suite = {
  name: "wpt: MIME types",
  load: (root) =>
    ["mime-types", "generated-mime-types"]
      .flatMap((file) => readRows<Row<string> | string>(`${root}/wpt/${file}.json`))
      .filter((row) => typeof row !== "string")
      .map(({ input, output }) => ({
        name: JSON.stringify(input),
        expected: { read: output, writtenBack: true },
        run() {
          const value = parseMediaType(input);
          const again = value && parseMediaType(formatMediaType(value));
          return { read: serialize(value), writtenBack: describe(again) === describe(value) };
        },
      })),
};

export const contentTypes: Suite = {
  name: "wpt: Content-Type",
  load: (root) =>
    readRows<{ contentType: string[]; mimeType: string }>(`${root}/wpt/content-types.json`)
      .map(({ contentType, mimeType }) => ({
        name: JSON.stringify(contentType),
        expected: mimeType,
        run: () =>
          serialize(
            ContentType.get(new Headers(contentType.map((line) => ["Content-Type", line]))),
          ),
      })),
};

export const contentLengths: Suite = {
  name: "wpt: Content-Length",
  load: (root) =>
    readRows<Row<number>>(`${root}/wpt/content-lengths.json`).map(({ input, output }) => ({
      name: JSON.stringify(input),
      // Upstream's body has 42 bytes, so 42 also stands for "no length" unless the field says 42.
      // Its null is a network error, which here is no length either.
      expected: output === 42 && !/\b42\b/.test(input) ? undefined : output ?? undefined,
      run: () => ContentLength.get(headersOfLines(input)),
    })),
};

export const nosniff: Suite = {
  name: "wpt: nosniff",
  load: (root) =>
    readRows<{ input: string; nosniff: boolean }>(`${root}/wpt/x-content-type-options.json`)
      .map(({ input, nosniff }) => ({
        name: JSON.stringify(input),
        expected: nosniff,
        run: () => XContentTypeOptions.get(headersOfLines(input)) === "nosniff",
      })),
};
