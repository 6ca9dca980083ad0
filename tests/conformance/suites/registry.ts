// IANA's registry of field names. It lists fields that the library does not type; those are left out.
import { createRegistry, extraFields } from "../../../mod.ts";
import { readRows } from "../files.ts";
import type { Suite } from "../suite.ts";

const { canonicalName, fieldFor } = createRegistry(extraFields);

export const registry: Suite = {
  name: "registry: IANA spelling",
  load: (root) =>
    readRows<{ name: string }>(`${root}/registry/iana-fields.json`)
      .filter(({ name }) => fieldFor(name))
      .map(({ name }) => ({
        name,
        expected: name,
        run: () => canonicalName(name.toLowerCase()),
      })),
  differences: [{
    reason:
      "IANA has SoapAction; the SOAP 1.1 note that it cites, and senders, spell it in capitals.",
    gives: { SoapAction: "SOAPAction" },
  }],
};
