// A short, seeded run of the properties. `deno task fuzz` runs the same ones for longer.
import { describe } from "@std/testing/bdd";
import { CODECS } from "./codecs.ts";
import { fieldProperties } from "./fields.ts";
import { NEGOTIATION } from "./negotiation.ts";
import { itHolds } from "./property.ts";
import { USER_TEXT } from "./user_text.ts";

describe("every field", () => itHolds(fieldProperties(), 150));
describe("a user's text comes back or is refused", () => itHolds(USER_TEXT, 300));
describe("the codecs", () => itHolds(CODECS, 300));
describe("negotiation", () => itHolds(NEGOTIATION, 1000));
