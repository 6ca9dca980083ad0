import { describe } from "@std/testing/bdd";
import { decodeFilename, encodeFilename, safeFilename } from "../../../mod.ts";
import { asBytes } from "../../support/messages.ts";
import { itGives, itThrows } from "../../support/tables.ts";

describe("encodeFilename", () => {
  itGives((name: string, language: string | undefined) => encodeFilename(name, language), [
    ["€ rates", undefined, "UTF-8''%E2%82%AC%20rates"],
    ["é", "fr", "UTF-8'fr'%C3%A9"],
    ["a\nb", undefined, "UTF-8''a%0Ab"],
    ["an example.html", undefined, undefined],
    ["an example.html", "en", undefined],
    ["", undefined, undefined],
  ]);
  itThrows((language) => encodeFilename("é", language), [["fr'; a=b", "language"]]);
});

describe("decodeFilename", () => {
  itGives(decodeFilename, [
    ["UTF-8''%e2%82%ac%20rates", "€ rates"],
    ["iso-8859-1'fr'caf%E9", "café"],
    ["=?ISO-8859-1?Q?caf=E9?=.txt", "café.txt"],
    [asBytes("報告.pdf"), "報告.pdf"],
    ["報告.pdf", "報告.pdf"],
    ["café.pdf", "café.pdf"],
    ["UTF-8''a.txt%0D%0A", "a.txt"],
    ["=?UTF-8?Q?a.txt=0A?=", "a.txt"],
    // Only one form is decoded, and only once.
    ["UTF-8''%3D%3FUTF-8%3FQ%3Fa%3F%3D", "=?UTF-8?Q?a?="],
    ["a%20b.txt", "a%20b.txt"],
    ["rock'n'roll.mp3", "rock'n'roll.mp3"],
    ["", ""],
  ]);
});

describe("safeFilename", () => {
  itGives(safeFilename, [
    ["報告 (1) 😀.tar.gz", "報告 (1) 😀.tar.gz"],
    // Paths
    ["../../etc/passwd", "passwd"],
    ["C:\\Windows\\win.ini", "win.ini"],
    ["a/b\\c/d.txt", "d.txt"],
    ["C:a.txt", "C_a.txt"],
    // Nothing left
    ["", "download"],
    [".", "download"],
    ["..", "download"],
    [".\0.", "download"],
    ["folder/", "download"],
    [" . ", "download"],
    // Characters that hide or change the name
    [".htaccess", "htaccess"],
    ["run.exe. .", "run.exe"],
    ["a\0\r\n\x7f\x85b.txt", "ab.txt"],
    ["photo\u202egpj.exe", "photogpj.exe"],
    ["a\u200e\u2066\u061cb", "ab"],
    ['a<>:"|?*.txt', "a_______.txt"],
    ["cut\ud83d.txt", "cut_.txt"],
    // Windows devices
    ["CON", "_CON"],
    ["nul.tar.gz", "_nul.tar.gz"],
    ["com1 .txt", "_com1 .txt"],
    ["LPT²", "_LPT²"],
    ["a\u200eux", "_aux"],
    ["console.txt", "console.txt"],
    ["com10", "com10"],
    // 255 bytes, with the extension kept and no character cut
    ["a".repeat(255), "a".repeat(255)],
    ["a".repeat(256), "a".repeat(255)],
    [`${"a".repeat(300)}.txt`, `${"a".repeat(251)}.txt`],
    [`${"報".repeat(100)}.pdf`, `${"報".repeat(83)}.pdf`],
    [`${"😀".repeat(100)}.png`, `${"😀".repeat(62)}.png`],
    [`con${" ".repeat(300)}x.txt`, "_con.txt"],
  ]);
});
