// The examples of RFC 9530, Digest Fields.
import { decodeBase64 } from "@std/encoding";
import { createHash } from "node:crypto";
import {
  computeDigest,
  ContentDigest,
  type DigestAlgorithm,
  type HeaderError,
  ReprDigest,
  verifyDigest,
} from "../../../mod.ts";
import { readRows } from "../files.ts";
import type { Case, Suite } from "../suite.ts";

interface Row {
  readonly section: string;
  readonly field: "Content-Digest" | "Repr-Digest";
  readonly value: string;
  readonly bytesBase64: string;
}

/** The algorithms that the RFC forbids where there may be a forger, by their names in `node:crypto`. */
const DEPRECATED: Record<string, string> = { md5: "md5", sha: "sha1" };

function verdictOn(value: string, body: Uint8Array): Promise<string | undefined> {
  return verifyDigest(new Headers({ "content-digest": value }), body).then(
    () => "matches",
    (error: HeaderError) => error.problems[0]?.code,
  );
}

function caseOf({ section, field: name, value, bytesBase64 }: Row, at: number): Case {
  const field = name === "Content-Digest" ? ContentDigest : ReprDigest;
  const body = decodeBase64(bytesBase64);
  const algorithms = value.split(",").map((member) => member.split("=")[0]!.trim());
  const weak = DEPRECATED[algorithms[0]!];
  return {
    name: `${at + 1} ${section} ${name}`,
    // A deprecated digest is read and written, but vouches for nothing.
    expected: {
      problems: [],
      written: value.replace(/, */g, ", "),
      same: weak ? "missing-digest" : "matches",
      longer: weak ? "missing-digest" : "digest-mismatch",
    },
    run: async () => ({
      problems: field.check(value),
      written: field.format(
        weak
          ? { [algorithms[0]!]: createHash(weak).update(body).digest() }
          : await computeDigest(body, algorithms as DigestAlgorithm[]),
      ),
      same: await verdictOn(value, body),
      longer: await verdictOn(value, Uint8Array.of(...body, 0)),
    }),
  };
}

export const rfc9530: Suite = {
  name: "rfc9530",
  load: (root) => readRows<Row>(`${root}/rfc9530/digests.json`).map(caseOf),
};
