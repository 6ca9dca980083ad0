import { describe } from "@std/testing/bdd";
import { getCodings, MIMEVersion, Title } from "../../../../mod.ts";
import { asBytes, reader } from "../../../support/messages.ts";
import { itGives, itReads, itRefuses, itWrites } from "../../../support/tables.ts";

describe("MIME-Version", () => {
  const version = { major: 1, minor: 0 };
  itReads(MIMEVersion, [
    // RFC 2045 section 4
    ["1.0", version],
    ["1.0 (produced by MetaSend Vx.x)", version],
    ["(produced by MetaSend Vx.x) 1.0", version],
    ["1.(produced by MetaSend Vx.x)0", version],
    ["1.0 (a, b), 1.0 (a, b)", version, "warning"],
    ["1", undefined],
    ["1.0.0", undefined],
    ["1.x", undefined],
  ]);
  itRefuses(MIMEVersion, [{ major: 1 }, { major: 1.5, minor: 0 }, 1]);
});

describe("Title", () => {
  itReads(Title, [
    ['Plain, "quoted"', 'Plain, "quoted"'],
    // RFC 2047 section 8
    ["=?ISO-8859-1?Q?Andr=E9?= Pirard", "André Pirard"],
    ["=?ISO-8859-1?Q?a?= =?ISO-8859-2?Q?_b?=", "a b"],
    [asBytes("東京"), "東京"],
    ["=?UTF-8?Q?a=0D=0Ab?=", undefined],
    ["", undefined],
  ]);
  itWrites(Title, [["Plain", "Plain"], ["Café", `=?UTF-8?B?${btoa(asBytes("Café"))}?=`]]);
  itRefuses(Title, ["a\nb", 1]);
});

describe("getCodings", () => {
  itGives((fields: Record<string, string>) => getCodings(reader(fields)), [
    [{ "content-encoding": "deflate, GZIP", "transfer-encoding": "chunked" }, ["deflate", "gzip"]],
    [{ "transfer-encoding": "chunked", "content-transfer-encoding": "base64" }, ["chunked"]],
    [{ "content-transfer-encoding": "Quoted-Printable" }, ["quoted-printable"]],
    [{}, []],
  ]);
});
