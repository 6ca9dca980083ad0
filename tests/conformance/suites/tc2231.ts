// Julian Reschke's Content-Disposition cases.
import { ContentDisposition } from "../../../mod.ts";
import { readRows } from "../files.ts";
import type { Case, Suite } from "../suite.ts";

interface Row {
  readonly name: string;
  readonly header: string;
  readonly valid: boolean;
  readonly type: string | null;
  readonly filename: string | null;
  readonly params: Readonly<Record<string, string>> | null;
  readonly saveAs: string | null;
}

/** An index with a leading zero makes no section: that is an unknown parameter, and is kept. */
const FILENAME_PART = /^filename(?:\*(?:0|[1-9]\d*))?\*?$/;

function validCase({ name, header, type, filename, params, saveAs }: Row): Case {
  const others = Object.entries(params ?? {}).filter(([key]) => !FILENAME_PART.test(key));
  return {
    name,
    // The suite does not join continuations; `saveAs` holds what they give.
    expected: {
      type,
      filename: filename ?? saveAs ?? undefined,
      params: Object.fromEntries(others),
    },
    run() {
      const value = ContentDisposition.parse(header);
      return value &&
        {
          type: value.type,
          filename: value.filename,
          params: { ...value.params, name: value.name },
        };
    },
  };
}

function invalidCase({ name, header }: Row): Case {
  return {
    name,
    expected: { flagged: true },
    run: () => ({ flagged: ContentDisposition.check(header).length > 0 }),
  };
}

export const tc2231: Suite = {
  name: "tc2231",
  load: (root) =>
    readRows<Row>(`${root}/tc2231/content-disposition.json`)
      .map((row) => row.valid ? validCase(row) : invalidCase(row)),
  differences: [
    {
      reason: "Browsers decode a filename sent as raw UTF-8.",
      gives: { attwithutf8fnplain: { type: "attachment", filename: "foo-ä.html", params: {} } },
    },
    {
      reason: "Browsers decode a filename sent as RFC 2047 encoded words.",
      gives: { attrfc2047quoted: { type: "attachment", filename: "foo-ä.html", params: {} } },
    },
  ],
};
