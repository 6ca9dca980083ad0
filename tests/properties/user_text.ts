// Text that a user gives comes back as that text, with its neighbours intact, or is refused.
import { assert, assertEquals } from "@std/assert";
import type { FieldCodec } from "../support/tables.ts";
import { forAll, type Properties, type Property, unlessRefused } from "./property.ts";
import { userText } from "./texts.ts";
import * as lib from "../../mod.ts";

const params = {};
const extensions = {};

/** Text that no writer here has a reason to refuse, so that refusing all does not pass. */
const PLAIN = /^[a-z\d]+$/i;

/** `write` must keep the text, as `read` sees it. */
function survives(
  write: (headers: Headers, text: string) => void,
  read: (headers: Headers) => unknown,
  expected: (text: string) => unknown,
): Property {
  return forAll(userText, (text) => {
    const headers = new Headers();
    const isWritten = unlessRefused(() => (write(headers, text), true));
    if (isWritten) return assertEquals(read(headers), expected(text), [...headers].join());
    assertEquals([...headers], []);
    assert(!PLAIN.test(text), "plain text was refused");
  });
}

/** The value that `build` makes around some text must be read back whole. */
function inField<Value>(
  field: FieldCodec<Value, never>,
  build: (text: string) => NoInfer<Value>,
): Property {
  const { set } = lib.fieldFor(field.name)!;
  return survives(
    (headers, text) => set(headers, build(text)),
    (headers) => field.parse(headers.get(field.name)!),
    build,
  );
}

export const USER_TEXT: Properties = {
  "a filename": inField(
    lib.ContentDisposition,
    (filename) => ({ type: "attachment", filename, params: { z: "1" } }),
  ),
  "a form field's name": inField(
    lib.ContentDisposition,
    (name) => ({ type: "form-data", name, filename: "a", params }),
  ),
  "a disposition's parameter": inField(
    lib.ContentDisposition,
    (a) => ({ type: "inline", params: { a, z: "1" } }),
  ),
  "a media type's parameter": inField(
    lib.ContentType,
    (a) => ({ type: "a/b", params: { a, z: "1" } }),
  ),
  "a media range's parameter": inField(
    lib.Accept,
    (a) => [{ value: "a/b", q: 0.5, params: { a } }, { value: "*/*", q: 1, params }],
  ),
  "a cache extension": inField(
    lib.CacheControl,
    (a) => ({ maxAge: 1, extensions: { a, z: true as const } }),
  ),
  "a cookie's value in a request": inField(lib.Cookie, (a) => ({ a, z: "1" })),
  "a cookie's value in a response": inField(
    lib.SetCookie,
    (value) => ({ name: "a", value, path: "/", extensions }),
  ),
  "a realm": inField(
    lib.WWWAuthenticate,
    (realm) => [{ scheme: "Basic", params: { realm } }, { scheme: "Bearer", params }],
  ),
  "a Digest username": inField(
    lib.Authorization,
    (username) => ({ scheme: "Digest", params: { username, realm: "a" } }),
  ),
  "a link's title": inField(
    lib.Link,
    (
      title,
    ) => [{ href: "/a", rel: ["next"], params: { title } }, { href: "/b", rel: ["up"], params }],
  ),
  "a link template's title": inField(
    lib.LinkTemplate,
    (title) => [{ template: "/{a}", rel: ["item"], params: { title } }],
  ),
  "a metric's description": inField(
    lib.ServerTiming,
    (description) => [{ name: "a", description, duration: 1 }, { name: "b" }],
  ),
  "a warning's text": inField(
    lib.Warning,
    (text) => [{ code: 199, agent: "-", text }, { code: 299, agent: "-", text: "b" }],
  ),
  "a forwarded extension": inField(
    lib.Forwarded,
    (a) => [{ proto: "https", extensions: { a } }, { for: "unknown", extensions }],
  ),
  "a preference's parameter": inField(lib.Prefer, (a) => [{ name: "b", params: { a: `.${a}` } }]),
  "a baggage value": inField(lib.Baggage, (value) => [{ key: "a", value, params: { b: value } }]),
  "a brand": inField(lib.SecCHUA, (brand) => [{ brand, version: brand }, { brand: "b" }]),
  "a proxy's details": inField(lib.ProxyStatus, (details) => [{ proxy: details, details }]),
  "a report group's name": inField(lib.ReportTo, (group) => [{ group, maxAge: 1, endpoints: [] }]),
  "a value for setCookie": survives(
    (headers, text) => lib.setCookie(headers, "a", text, { path: "/" }),
    (headers) => {
      const [pair, ...attributes] = headers.get("set-cookie")!.split("; ");
      return [lib.getCookie(new Headers({ cookie: pair! }), "a"), ...attributes];
    },
    (text) => [text, "Path=/"],
  ),
  "a Basic password": survives(
    (headers, password) => lib.setBasicAuth(headers, { username: "a", password }),
    lib.getBasicAuth,
    (password) => ({ username: "a", password }),
  ),
  "a Basic username": survives(
    (headers, username) => lib.setBasicAuth(headers, { username, password: "a" }),
    lib.getBasicAuth,
    (username) => ({ username, password: "a" }),
  ),
};
