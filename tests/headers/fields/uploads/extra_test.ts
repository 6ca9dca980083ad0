// The expected values follow tus 1.0.0 and draft-ietf-httpbis-resumable-upload.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  TusResumable,
  UploadLength,
  UploadLimit,
  UploadMetadata,
  UploadOffset,
} from "../../../../mod.ts";
import { itReads, itRefuses, itWrites } from "../../../support/tables.ts";

describe("the sizes of an upload", () => {
  for (const field of [UploadOffset, UploadLength]) {
    itReads(field, [["0", 0], ["5;a=1", 5], ["5, 6", undefined], ["-1", undefined], [
      "9007199254740993",
      undefined,
    ]]);
    itRefuses(field, [1.5, -1]);
  }
});

describe("Tus-Resumable", () => itReads(TusResumable, [["0.2.2", "0.2.2"], ["1.0", undefined]]));

describe("Upload-Limit", () => {
  itReads(UploadLimit, [["max-size=5, max-age=1.5", undefined], [
    'max-size="5", min-size=1',
    undefined,
  ]]);
  it("passes over a key that it does not know", () =>
    assertEquals(UploadLimit.parse("max-size=5, later=?0")?.maxSize, 5));
  itWrites(UploadLimit, [[{ maxAge: 59.9 }, "max-age=59"], [
    { maxAppendSize: 9, minAppendSize: 1 },
    "max-append-size=9, min-append-size=1",
  ]]);
});

describe("Upload-Metadata", () => {
  itReads(UploadMetadata, [
    ["a Y2Fmw6k=, b ,c", { a: "café", b: "", c: "" }],
    ["a DQo=", { a: "\r\n" }],
    ["a YQ", { a: "a" }, "warning"],
    ["a YQ==,a Yg==", { a: "a" }, "error"],
    ["filename a.txt,b Yg==", { b: "b" }, "error"],
    ["a YQ== Yg==", undefined],
    ["__proto__ YQ==", Object.fromEntries([["__proto__", "a"]])],
  ]);
  itWrites(UploadMetadata, [[{
    a: "x, y",
    size: 12,
    none: undefined,
    flag: "",
    b: Uint8Array.of(0xff).buffer,
  }, "a eCwgeQ==,size MTI=,flag,b /w=="]]);
  itRefuses(UploadMetadata, [{ "file name": "a" }, { "a,b": "c" }, { "": "a" }, { a: true }, {
    a: null,
  }]);

  it("appends a key in place of the same one", () => {
    const headers = new Headers({ "upload-metadata": "a YQ==,b Yg==" });
    UploadMetadata.append(headers, { a: "c" });
    assertEquals(headers.get("upload-metadata"), "b Yg==,a Yw==");
  });
});
