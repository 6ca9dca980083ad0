import { describe, it } from "@std/testing/bdd";
import {
  dateField,
  decimalField,
  defineField,
  flagField,
  integerField,
  keywordField,
  qualityListField,
  structuredField,
  textField,
  tokenListField,
  urlField,
} from "../../../mod.ts";
import { assertRefused } from "../../support/tables.ts";

const codec = { parse: String, format: String };

const DEFINERS: Record<string, (facts: never) => unknown> = {
  dateField,
  decimalField,
  integerField,
  qualityListField,
  textField,
  tokenListField,
  urlField,
  flagField: (facts) => flagField(facts, { on: "on" }),
  keywordField: (facts) => keywordField(facts, ["on"]),
  structuredField: (facts) => structuredField(facts, () => codec),
  defineField: (facts) => defineField({ ...facts as { name: string }, ...codec }),
};

for (const [name, define] of Object.entries(DEFINERS)) {
  describe(`the metadata of ${name}`, () => {
    it("is rejected if secret is misspelled", () => {
      for (const key of ["secert", "sensitive"]) {
        assertRefused(() => define({ name: "X-Code", [key]: true } as never), "Use secret");
      }
    });

    it("is rejected without a name", () => {
      assertRefused(() => define({} as never), "name");
    });
  });
}
