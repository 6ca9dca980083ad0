// Slips that people make with client hints. The expected values follow RFC 8942, 9651 and Save Data.
import { describe } from "@std/testing/bdd";
import {
  AcceptCH,
  CriticalCH,
  DeviceMemory,
  Downlink,
  ECT,
  RTT,
  SaveData,
  SecCHDeviceMemory,
  SecCHDPR,
  SecCHViewportWidth,
  SecCHWidth,
} from "../../../../mod.ts";
import { itGives, itReads, itSays, itWrites } from "../../../support/tables.ts";

for (const field of [AcceptCH, CriticalCH]) {
  describe(field.name, () => {
    itReads(field, [
      ["DPR, RTT,", ["DPR", "RTT"], "warning"],
      ["DPR,,RTT", ["DPR", "RTT"], "warning"],
      [", DPR", ["DPR"], "warning"],
      ['DPR;a="b, c", RTT;d', ["DPR", "RTT"]],
      ["DPR; RTT, ECT", ["ECT"], "error"],
      ['"DPR, RTT', ["RTT"], "error"],
    ]);
    itSays(field, [
      ["DPR,", "warning", "browsers ignore the whole field"],
      ["DPR, 3D", "warning", '"3D" does not start with a letter'],
    ]);
    itWrites(field, [["DPR,,RTT,", "DPR, RTT"]]);

    describe("mends what would void an appended hint", () => {
      itGives((old: string) => {
        const headers = new Headers([[field.name, old]]);
        field.append(headers, "RTT");
        return headers.get(field.name);
      }, [["DPR,", "DPR, RTT"], ["a b, DPR", "DPR, RTT"], ["", "RTT"], ["3D", "RTT"]]);
    });
  });
}

describe("Save-Data", () => {
  itReads(SaveData, [
    ["off, on", true],
    ["on, off", false],
    ["on, on", true],
    ["on, lite", true],
    ["on;level=2", true],
    ["a b, on", true, "error"],
    ["lite", undefined],
  ]);
});

describe("a hint with parameters", () => {
  for (const field of [SecCHWidth, SecCHViewportWidth, RTT]) {
    describe(field.name, () => itReads(field, [["640;x", 640], ["640;", undefined]]));
  }
  for (const field of [SecCHDPR, SecCHDeviceMemory, DeviceMemory, Downlink]) {
    describe(field.name, () => itReads(field, [['1.5;a="b, c"', 1.5], ["-1;x", undefined]]));
  }
  itReads(ECT, [["slow-2g;x=1", "slow-2g"]]);
});
