import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  AcceptCH,
  CriticalCH,
  Downlink,
  ECT,
  RTT,
  SaveData,
  SecCHDeviceMemory,
  SecCHDPR,
  SecCHPrefersColorScheme,
  SecCHUA,
  SecCHUABitness,
  SecCHUAMobile,
  SecCHUAModel,
  SecCHUAPlatform,
  SecCHViewportWidth,
} from "../../../../mod.ts";
import { itReads, itRefuses, itWrites } from "../../../support/tables.ts";

describe("Accept-CH and Critical-CH", () => {
  itReads(AcceptCH, [["", []], ['Sec-CH-DPR, "RTT"', ["Sec-CH-DPR"], "error"]]);
  itWrites(CriticalCH, [[["Sec-CH-DPR", "RTT"], "Sec-CH-DPR, RTT"]]);

  it("appends no hint twice", () => {
    const headers = new Headers({ "accept-ch": "Sec-CH-DPR" });
    AcceptCH.append(headers, ["sec-ch-dpr", "RTT"]);
    assertEquals(headers.get("accept-ch"), "Sec-CH-DPR, RTT");
  });

  it("keeps an empty Accept-CH, which takes the hints back", () => {
    const headers = new Headers();
    AcceptCH.set(headers, []);
    assertEquals(headers.get("accept-ch"), "");
  });
});

describe("Sec-CH-UA", () => {
  itReads(SecCHUA, [
    // Made-up brands hold the characters that break a plain split.
    ['"Not)A;Brand";v="99", "a, b";v="1"', [{ brand: "Not)A;Brand", version: "99" }, {
      brand: "a, b",
      version: "1",
    }]],
    ['"\\"Not\\\\A;Brand";v="99"', [{ brand: '"Not\\A;Brand', version: "99" }]],
    ['"A";v=1', [{ brand: "A" }], "error"],
    ['A;v="1", "B"', [{ brand: "B" }], "error"],
    ['"A";v="1", "B', undefined],
  ]);
  itWrites(SecCHUA, [[[{ brand: "A", version: "1" }, '"B"'], '"A";v="1", "B"']]);
  itRefuses(SecCHUA, [{ brand: "é" }, { brand: "A", version: 1 }, { version: "1" }]);
});

describe("hints that are a String", () => {
  itReads(SecCHUAPlatform, [['"Linux";x=1', "Linux"], ["Linux", undefined], [
    '"Linux", "Linux"',
    undefined,
  ]]);
  itWrites(SecCHUAModel, [["Pixel 9", '"Pixel 9"'], ['"Pixel 9"', '"Pixel 9"'], ["", '""'], [
    '\t"a" ',
    '"a"',
  ], [
    '7" tablet',
    '"7\\" tablet"',
  ]]);
  itRefuses(SecCHUABitness, [64, "é", ["64"]]);
});

describe("hints that are a Boolean", () => {
  itReads(SecCHUAMobile, [["?1", true], ["?1;x", true], ["1", undefined], ["?2", undefined]]);
  itWrites(SecCHUAMobile, [[false, "?0"]]);
  itRefuses(SecCHUAMobile, [0, "true"]);
});

describe("hints that are a number", () => {
  itReads(SecCHDPR, [["2.625", 2.625], ["-1", undefined], ["1e3", undefined], ["1, 2", undefined]]);
  itReads(SecCHViewportWidth, [["0", 0], ["1.5", undefined]]);
  itWrites(Downlink, [[0.025, "0.025"]]);
  itRefuses(SecCHDeviceMemory, [-1, NaN, Infinity]);
  itRefuses(RTT, [1.5, -25]);
});

describe("hints that are a keyword", () => {
  itReads(SecCHPrefersColorScheme, [["dark", "dark"], ["sepia", "sepia"], [
    '"very dark"',
    undefined,
  ], ["?1", undefined]]);
  itReads(ECT, [["5g", "5g"], ["4 g", undefined]]);
  itReads(SaveData, [["On", true], ["yes", undefined]]);
});
