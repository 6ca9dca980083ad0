// Generators of text that is likely to find a fault.
import * as fc from "fast-check";

const SYNTAX = [...`"\\,;= \t:/*'%()<>[]{}@?!#&+-._~0129aAqWz`, ", ", "; ", '""', '\\"', "=="];
const WORDS = [
  ...["__proto__", "constructor", "extensions", "true", "null", "none", "clear", "self", "bytes"],
  ...[";q=0", ";q=0.5", "; a=b", ", a=b", "*=", "*0=", "*1*=", "UTF-8''", "iso-8859-1'en'", "W/"],
  ...["filename", "name", "title", "rel", "realm", "charset", "max-age", "Basic ", "Digest "],
  ...["%00", "%0A", "%22", "%25", "%41", "%C3", "%c3%a9", "%FF", "=?utf-8?q?", "=?utf-8?b?", "?="],
  ...["?0", "?1", ":AQ==:", '%"', "-0", "1.5", "1e3", "65536", "999999999999999", "9".repeat(22)],
  ...["::1", "[::1]", "192.0.2.1", "https://", "Sun, 06 Nov 1994 08:49:37 GMT", "1994-11-06"],
];
// Among them: UTF-8 as bytes, spaces that `trim` takes, and letters whose case maps into ASCII.
const NON_ASCII = [..."éÿß日😀İ\u212a\u017f\x80\x85\xa0\u2028\ufeff\ufffd", "Ã©", "Ã"];
const CONTROLS = ["\0", "\x01", "\n", "\r", "\r\n", "\x7f"];

const piece = fc.oneof(
  { weight: 20, arbitrary: fc.constantFrom(...SYNTAX) },
  { weight: 10, arbitrary: fc.constantFrom(...WORDS) },
  { weight: 3, arbitrary: fc.constantFrom(...NON_ASCII) },
  { weight: 1, arbitrary: fc.constantFrom(...CONTROLS) },
  { weight: 1, arbitrary: fc.string({ unit: "binary", minLength: 1, maxLength: 1 }) },
);

/** Well-formed Unicode text that is dense with syntax. */
export const userText: fc.Arbitrary<string> = fc.string({ unit: piece, maxLength: 8 });

const wirePiece = fc.oneof({ weight: 60, arbitrary: piece }, fc.constantFrom("\ud800", "\udfff"));

/** Any text, lone surrogates included. */
export const anyText: fc.Arbitrary<string> = fc.string({ unit: wirePiece, maxLength: 12 });

/** Some values, each with a few parts inserted, cut, repeated, upper-cased or taken from another. */
export function mutated(values: readonly string[]): fc.Arbitrary<string> {
  const value = fc.nat(values.length - 1).map((index) => values[index]!);
  const edit = fc.record({
    kind: fc.constantFrom("insert", "replace", "cut", "repeat", "upper", "truncate", "add", "join"),
    place: fc.noBias(fc.nat(9999)),
    length: fc.integer({ min: 1, max: 12 }),
    piece: wirePiece,
    other: value,
  });
  return fc.tuple(value, fc.array(edit, { maxLength: 4 })).map(([first, edits]) =>
    edits.reduce((text, { kind, place, length, piece, other }) => {
      const at = place % (text.length + 1);
      const [head, part] = [text.slice(0, at), text.slice(at, at + length)];
      const tail = text.slice(at + length);
      return {
        insert: head + piece + part + tail,
        replace: head + piece + tail,
        cut: head + tail,
        repeat: head + part + part + tail,
        upper: head + part.toUpperCase() + tail,
        truncate: head,
        add: text + piece,
        join: `${text}, ${other}`,
      }[kind];
    }, first)
  );
}
