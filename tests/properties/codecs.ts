// The codecs, and the helpers that read wire text without a field's own parser.
import { assert, assertEquals, assertFalse } from "@std/assert";
import { SAMPLES } from "../headers/fields/samples.ts";
import { show } from "../support/tables.ts";
import { forAll, type Properties, type Property, unlessRefused } from "./property.ts";
import { anyText, mutated, userText } from "./texts.ts";
import * as fc from "fast-check";
import * as lib from "../../mod.ts";

const wireText = fc.oneof(anyText, mutated([...SAMPLES.values()].flat().map(([text]) => text)));

function textsOf(...names: string[]): fc.Arbitrary<string> {
  const texts = names.flatMap((name) => SAMPLES.get(name)!).map(([text]) => text);
  return fc.oneof(wireText, mutated(texts));
}

/** `decode` undoes `encode`, which may refuse only a control character. */
function undoes(
  encode: (text: string) => string,
  decode: (text: string) => unknown,
): Property {
  return forAll(userText, (text) => {
    const encoded = unlessRefused(() => encode(text));
    if (encoded === undefined) assert(/\p{Cc}/u.test(text), "was refused");
    else assertEquals(decode(encoded), text, show(encoded));
  });
}

/** What `parse` gives is written as text that gives it again. */
function writesBack<Value>(
  texts: fc.Arbitrary<string>,
  parse: (text: string) => Value | undefined,
  format: (value: Value) => string,
): Property {
  return forAll(texts, (text) => {
    const value = parse(text);
    // UTF-8 cannot carry a lone surrogate.
    if (value === undefined || /\p{Cs}/u.test(text)) return;
    assertEquals(parse(format(value)), value, show(format(value)));
  });
}

const dates = fc.date({
  min: new Date("1601-01-01T00:00:00Z"),
  max: new Date("9999-12-31T23:59:59Z"),
  noInvalidDate: true,
}).map((date) => new Date(Math.floor(+date / 1000) * 1000));

/** A response with a few fields, each a mutated sample that `Headers` can hold on any runtime. */
const responses = fc.array(
  fc.oneof(
    ...[...SAMPLES].map(([name, samples]) =>
      mutated(samples.map(([text]) => text))
        .map((text): [string, string] => [name, text.replace(/[^\t -~\x80-\xff]/g, "")])
    ),
  ),
  { maxLength: 30, size: "max" },
).map((entries) => new Response(null, { headers: entries }));

export const CODECS: Properties = {
  "unquote undoes quote": undoes(lib.quote, lib.unquote),
  "unquote undoes quoteIfNeeded": undoes(lib.quoteIfNeeded, lib.unquote),
  "the platform undoes percentEncode": undoes(lib.percentEncode, decodeURIComponent),
  "percentDecode undoes the platform's encoding": undoes(encodeURIComponent, lib.percentDecode),
  "decodeExtValue undoes encodeExtValue": undoes(
    (text) => lib.encodeExtValue(text, "en"),
    (text) => lib.decodeExtValue(text)?.value,
  ),
  "decodeWords undoes B words": undoes((text) => lib.encodeWords(text), lib.decodeWords),
  "decodeWords undoes Q words": undoes(
    (text) => lib.encodeWords(text, { encoding: "Q" }),
    lib.decodeWords,
  ),
  "a parameter's continuations are joined": undoes(
    (text) =>
      lib.encodeParameter("a", text, { maxLength: 20 }).map((pair) => `; ${pair.join("=")}`).join(
        "",
      ),
    (text) => lib.parseHeaderValue(`x${text}`).params.a,
  ),

  "splitList undoes joinList": forAll(fc.array(userText, { maxLength: 4 }), (texts) => {
    const members = unlessRefused(() => texts.map(lib.quote)) ?? [];
    assertEquals(lib.splitList(lib.joinList(members)), members);
  }),
  "parseHeaderValue undoes formatHeaderValue": forAll(
    fc.tuple(userText, userText, fc.boolean()),
    ([value, a, encode]) => {
      const text = unlessRefused(() => lib.formatHeaderValue({ value, params: { a } }, { encode }));
      if (text === undefined) assert(/[^ -~]/.test(value + a), "was refused");
      else {assertEquals(
          lib.parseHeaderValue(text, { decode: encode }),
          { value, params: { a } },
          text,
        );}
    },
  ),
  "dates are written as the platform does, and read by both readers": forAll(dates, (date) => {
    const text = date.toUTCString();
    assertEquals(lib.formatHttpDate(date), text);
    assertEquals([lib.parseHttpDate(text), lib.parseCookieDate(text)], [date, date]);
  }),

  "an HTTP date is written back": writesBack(
    textsOf("Date"),
    lib.parseHttpDate,
    lib.formatHttpDate,
  ),
  "a cookie date is written back": writesBack(
    textsOf("Date"),
    lib.parseCookieDate,
    lib.formatHttpDate,
  ),
  "a media type is written back": writesBack(
    textsOf("Content-Type"),
    lib.parseMediaType,
    lib.formatMediaType,
  ),
  "a structured item is written back": writesBack(
    textsOf("Deprecation", "Client-Cert", "Sec-CH-DPR", "Sec-Purpose"),
    lib.parseStructuredItem,
    lib.formatStructuredItem,
  ),
  "a structured list is written back": writesBack(
    textsOf("Cache-Status", "RateLimit", "Link-Template"),
    lib.parseStructuredList,
    lib.formatStructuredList,
  ),
  "a structured dictionary is written back": writesBack(
    textsOf("Signature-Input", "Priority", "Signature"),
    lib.parseStructuredDictionary,
    lib.formatStructuredDictionary,
  ),

  "safeFilename gives a short name without a path": forAll(
    fc.tuple(anyText, fc.integer({ min: 1, max: 40 })),
    ([text, times]) => {
      const name = lib.safeFilename(text.repeat(times));
      assertFalse(/[/\\\p{Cc}\p{Bidi_Control}]|^\.\.?$/u.test(name), show(name));
      assert(new TextEncoder().encode(name).length <= 255);
    },
  ),
  "the decoders and splitters take any text": forAll(wireText, (text) => {
    for (const decode of [lib.unquote, lib.percentDecode, lib.decodeWords, lib.decodeFilename]) {
      assertEquals(typeof decode(text), "string");
    }
    for (const split of [lib.splitList, lib.splitSetCookie]) {
      assert(split(text).every((member) => text.includes(member)));
    }
    for (const read of [lib.parseHeaderValues, lib.parseCookiePairs, lib.parseProducts]) {
      assert(read(text).length <= text.length);
    }
  }),
  "the helpers take any message": forAll(responses, (response) => {
    const request = { method: "GET", headers: response.headers };
    const { age, lifetime } = lib.freshness(response, { now: 1.7e12 });
    assert(age >= 0 && lifetime >= 0, show(age, lifetime));
    assert((lib.retryDelay(response, 1.7e12) ?? 0) >= 0);
    assertFalse(/[/\\]/.test(lib.recommendedFilename(response) ?? ""));
    assert(lib.lint(response).every(({ code, message }) => code && message));
    assert(JSON.stringify(lib.inflate(response)).startsWith("{"));
    assert([304, 412, undefined].includes(lib.evaluatePreconditions(request, { etag: '"xyzzy"' })));
    const result = lib.resolveRange(request, { size: 10_000 });
    for (const { start, end } of result.status === 206 ? result.ranges : []) {
      assert(start >= 0 && start <= end && end < 10_000);
    }
  }),
};
