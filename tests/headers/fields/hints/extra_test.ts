// The expected values follow the WICG's specs of client hints.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  SecCHPrefersReducedTransparency,
  SecCHUAFormFactors,
  SecCHUAWoW64,
  SecCHViewportHeight,
} from "../../../../mod.ts";
import { itReads, itRefuses, itWrites } from "../../../support/tables.ts";

describe("Sec-CH-Viewport-Height", () =>
  itReads(SecCHViewportHeight, [["0;a", 0], ["-1", undefined], ["1.5", undefined]]));

describe("Sec-CH-Prefers-Reduced-Transparency", () => {
  it("is read in quotes too", () =>
    assertEquals(SecCHPrefersReducedTransparency.parse('"reduce"'), "reduce"));
  itRefuses(SecCHPrefersReducedTransparency, [true, "no preference"]);
});

describe("Sec-CH-UA-Form-Factors", () => {
  itReads(SecCHUAFormFactors, [['"Desktop", Mobile', ["Desktop"], "error"]]);
  itWrites(SecCHUAFormFactors, [[["EInk", "XR"], '"EInk", "XR"']]);
});

describe("Sec-CH-UA-WoW64", () => itReads(SecCHUAWoW64, [["1", undefined], ["true", undefined]]));
