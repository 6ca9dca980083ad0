import { describe } from "@std/testing/bdd";
import { itHolds } from "./property.ts";
import { SHORTCUTS } from "./shortcuts.ts";

describe("a shortcut agrees with the grammar", () => itHolds(SHORTCUTS, 2000));
