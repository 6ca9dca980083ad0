// The examples of RFC 9421, HTTP Message Signatures.
import { HeaderError, signatureBase } from "../../../mod.ts";
import { readRows } from "../files.ts";
import { type MessageRow, signatureCases, toMessage } from "../signed_messages.ts";
import type { Suite } from "../suite.ts";

interface ComponentRow {
  readonly section: string;
  readonly message: MessageRow;
  readonly component: string;
  readonly value: string;
}

/** The component's line of a signature base, less its name; or the code of the refusal. */
function valueOf({ message, component }: ComponentRow): unknown {
  // The HTTP layer unfolds a line before `Headers` holds it (RFC 9112 section 5.2).
  const headers: MessageRow["headers"] = message.headers.map((
    [name, text],
  ) => [name, text.replace(/\r\n[ \t]+/g, " ")]);
  headers.push(["signature-input", `sig=(${component})`]);
  try {
    const [line] = signatureBase(toMessage({ ...message, headers }), "sig").split("\n");
    return line!.startsWith(`${component}: `) ? line!.slice(`${component}: `.length) : { line };
  } catch (error) {
    if (error instanceof HeaderError) return { refused: error.problems[0]?.code };
    throw error;
  }
}

export const rfc9421Signatures: Suite = {
  name: "rfc9421: signatures",
  load: (root) => signatureCases(`${root}/rfc9421`),
};

const UNSUPPORTED = { refused: "unsupported-component" };

export const rfc9421Components: Suite = {
  name: "rfc9421: components",
  load: (root) =>
    readRows<ComponentRow>(`${root}/rfc9421/components.json`).map((row, at) => ({
      name: `${at + 1} ${row.component}`,
      expected: row.value,
      run: () => valueOf(row),
    })),
  differences: [{
    reason: "Headers joins a field's lines, so these two messages look alike; bs is refused.",
    gives: { '16 "example-header";bs': UNSUPPORTED, '17 "example-header";bs': UNSUPPORTED },
  }, {
    reason: "A Response has no trailers; tr is refused.",
    gives: { '20 "expires";tr': UNSUPPORTED },
  }, {
    reason: "A Request keeps its URL, not the form of its target; the origin form is used.",
    gives: {
      '25 "@request-target"': "/path?param=value",
      '26 "@request-target"': "/",
      '27 "@request-target"': "/",
    },
  }],
};
