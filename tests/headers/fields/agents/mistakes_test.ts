// Slips that people make with agents. The expected values follow RFC 9110.
import { describe } from "@std/testing/bdd";
import { From, parseProducts } from "../../../../mod.ts";
import { itGives, itThrows, itWritesLoosely } from "../../../support/tables.ts";
import { itNeverLeaks } from "../../../support/wrong_input.ts";

describe("From", () => {
  itWritesLoosely(From, [[{ Address: "a@example.org", NAME: "Bot" }, "Bot <a@example.org>"]]);
  itThrows(From.format, [
    [{ email: "a@example.org" }, "expected text for address"],
    [{ address: "Bot <a@example.org>" }, "with any name given as name"],
  ]);
});

describe("parseProducts", () => {
  itGives(() => parseProducts(new Headers().get("user-agent")), [[[]]]);
  itNeverLeaks(parseProducts, () => ["curl/8.5.0"]);
});
