// Slips that people make with connections. The expected values follow RFC 7838, 9112 and 9218.
import { describe } from "@std/testing/bdd";
import { AltSvc, Priority, type ResponsePriorityInit, TransferEncoding } from "../../../../mod.ts";
import { itGives, itSays, itThrows, itWrites, itWritesLoosely } from "../../../support/tables.ts";

function priorityAfter(text: string, change: Parameters<typeof Priority.update>[1]): string | null {
  const headers = new Headers({ priority: text });
  Priority.update(headers, change);
  return headers.get("priority");
}

describe("an update of Priority", () => {
  describe("invents no member", () => {
    itGives(
      (text: string, changes: ResponsePriorityInit) =>
        priorityAfter(text, (old) => ({ ...old, ...changes })),
      [
        ["u=1", {}, "u=1"],
        ["i", {}, "i"],
        ["u=3, i=?0", {}, "u=3, i=?0"],
        ["x=1", {}, "x=1"],
        ["u=9, i", {}, "i"],
        ["u=1", { urgency: 3 }, "u=3"],
        ["u=1", { incremental: true }, "u=1, i"],
        ["i", { urgency: 0 }, "u=0, i"],
        ["i", { incremental: false }, "i=?0"],
        ["i", { incremental: undefined }, null],
      ],
    );
  });

  describe("writes a default that is given afresh", () => {
    itGives(
      (text: string, init: ResponsePriorityInit | string) => priorityAfter(text, () => init),
      [
        ["i", { urgency: 3 }, "u=3"],
        ["i", "u=3, i", "u=3, i"],
        ["", { urgency: 3, incremental: false }, "u=3, i=?0"],
      ],
    );
  });
});

describe("Transfer-Encoding", () => {
  itSays(TransferEncoding, [
    ["chunked, chunked", "warning", "more than once"],
    ["Chunked, gzip, chunked", "warning", "more than once"],
    ["chunked, gzip", "warning", "put chunked last"],
  ]);
  itGives((old: string, added: string) => {
    const headers = new Headers({ "transfer-encoding": old });
    TransferEncoding.append(headers, added);
    return headers.get("transfer-encoding");
  }, [["gzip", "chunked", "gzip, chunked"], ["gzip, Chunked", "chunked", "gzip, Chunked"]]);
});

describe("Alt-Svc", () => {
  itSays(AltSvc, [
    ['http%2f1.1=":443"', "warning", "the protocol id http%2F1.1"],
    ['h%32=":443"', "warning", "the protocol id h2"],
    ['x%y=":443"', "warning", "the protocol id x%25y"],
    ['%ff=":443"', "warning", "write %FF"],
    ['http/1.1=":443"', "error", "%2F for a slash"],
  ]);
  itGives(AltSvc.check, [['http%2F1.1=":443", %FF=":443"', []]]);
  itWrites(AltSvc, [
    ['http%2f1.1=":443"', 'http%2F1.1=":443"'],
    ['%ff=":443"', '%ff=":443"'],
    [{ protocol: "h3", port: 443, maxAge: 59.9 }, 'h3=":443"; ma=59'],
    [{ protocol: "😀", port: 443 }, '%F0%9F%98%80=":443"'],
  ]);
  itWritesLoosely(AltSvc, [
    [{ Protocol: "h3", HOST: "a", Port: 443, "max-age": 60 }, 'h3="a:443"; ma=60'],
  ]);
  itThrows(AltSvc.format, [[{ protocol: "h3" }, "a port, such as 443"]]);
  itGives((old: string) => {
    const headers = new Headers({ "alt-svc": old });
    AltSvc.append(headers, 'h3=":443"');
    return headers.get("alt-svc");
  }, [['h2=":443", clear', 'h3=":443"'], ["clear, clear", 'h3=":443"']]);
});
