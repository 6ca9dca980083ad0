// Slips that people make with endpoints. The expected values follow Reporting and Network Error Logging.
import { describe } from "@std/testing/bdd";
import { NEL, ReportingEndpoints, ReportTo } from "../../../../mod.ts";
import { itReads, itSays, itThrows, itWrites, itWritesLoosely } from "../../../support/tables.ts";

describe("Reporting-Endpoints", () => {
  itWrites(ReportingEndpoints, [
    [{ main: "/r/é" }, 'main="/r/%C3%A9"'],
    [{ main: " /r/a b?c=%20" }, 'main="/r/a%20b?c=%20"'],
    [{ main: new URL("https://bücher.example/r") }, 'main="https://xn--bcher-kva.example/r"'],
    ['main="http://reports.example/r"', 'main="http://reports.example/r"'],
  ]);
  itReads(ReportingEndpoints, [
    ['a="http://localhost:8000/r"', { a: "http://localhost:8000/r" }],
    ['a="http://127.0.0.1/r", b="http://[::1]/r"', {
      a: "http://127.0.0.1/r",
      b: "http://[::1]/r",
    }],
    ['a="//example.com/r", b="r"', { a: "//example.com/r", b: "r" }],
  ]);
  itSays(ReportingEndpoints, [
    ['main="https://exa mple.com/r"', "warning", "is not a URL"],
    ['main="https://[oops/r"', "warning", '"https://[oops/r" is not a URL'],
    ['main="https://example.com:99999/"', "warning", "is not a URL"],
    ['main="http://reports.example/r"', "warning", "use https"],
    ['main="http://localhost.example/r"', "warning", "use https"],
    ['main="mailto:a@example.com"', "warning", "use https"],
    ['a="/1", a="/2"', "warning", '"a" is repeated'],
  ]);
});

describe("Report-To", () => {
  const around = (endpoint: string) => `{"max_age":9,"endpoints":[${endpoint},{"url":"/b"}]}`;
  const rest = [{ maxAge: 9, endpoints: [{ url: "/b" }] }];
  itReads(ReportTo, [
    [around('{"url":"/a","priority":-1}'), rest, "error"],
    [around('{"url":"/a","weight":1.5}'), rest, "error"],
    [around('{"url":"/a","weight":"1"}'), rest, "error"],
    [around('{"url":"/a","priority":null}'), rest, "error"],
  ]);
  itSays(ReportTo, [
    [around('{"url":"http://reports.example/"}'), "warning", "use https"],
    [around('{"url":"reports.example/r"}'), "warning", "is relative"],
    [around('{"url":"/a","wieght":2}'), "warning", "write weight"],
    ['{"maxAge":9,"endpoints":[]}', "error", "write max_age"],
  ]);
  itWritesLoosely(ReportTo, [
    [{ max_age: 9.5, endpoints: [{ URL: "/b" }] }, '{"max_age":9,"endpoints":[{"url":"/b"}]}'],
  ]);
});

describe("NEL", () => {
  itWritesLoosely(NEL, [[{ report_to: "a", maxAge: 1.5 }, '{"report_to":"a","max_age":1}']]);
  itThrows(NEL.format, [[{ max_age: 1 }, "reportTo is required"]]);
  itSays(NEL, [
    ['{"report_to":"a","max_age":1,"includeSubdomains":true}', "warning", "include_subdomains"],
  ]);
});
