// The greenbytes Link cases, with the assertions of Apache Abdera.
import { Link } from "../../../mod.ts";
import { readRows } from "../files.ts";
import type { Case, Suite } from "../suite.ts";

interface Row {
  readonly name: string;
  readonly header: string;
  readonly valid: boolean;
  /** A missing key is not asserted. All but `count` are about the first link. */
  readonly expect: {
    readonly rels?: readonly string[];
    readonly notRels?: readonly string[];
    readonly [other: string]: unknown;
  };
}

function validCase({ name, header, expect }: Row): Case {
  return {
    name,
    expected: { ...expect, rels: expect.rels?.toSorted() },
    run() {
      const links = Link.parse(header);
      const link = links?.[0];
      const facts: Record<string, unknown> = {
        count: links?.length,
        target: link?.href,
        rels: link?.rel.toSorted(),
        notRels: expect.notRels?.filter((rel) => !link?.rel.includes(rel)),
        title: link?.params.title,
        type: link?.params.type,
        params: link?.params,
      };
      return Object.fromEntries(Object.keys(expect).map((key) => [key, facts[key]]));
    },
  };
}

function invalidCase({ name, header }: Row): Case {
  return {
    name,
    expected: { links: undefined, flagged: true },
    run: () => ({ links: Link.parse(header), flagged: Link.check(header).length > 0 }),
  };
}

export const httplink: Suite = {
  name: "httplink",
  load: (root) =>
    readRows<Row>(`${root}/httplink/link.json`)
      .map((row) => row.valid ? validCase(row) : invalidCase(row)),
};
