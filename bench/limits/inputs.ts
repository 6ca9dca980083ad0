import type { Shape } from "../shapes.ts";

/** Shapes on which a careless parser rescans, backtracks, or searches all that it has read. */
// deno-fmt-ignore
export const REPEATED: readonly Shape[] = [
  // One character or pair, over and over.
  ["", "a"], ["", "1"], ["", '"'], ["", "\\"], ["", ","], ["", ";"], ["", "="], ["", "("],
  ["", "()"], ["", "<"], ["", "%"], ["", "é"], ["", "報"], ["", "\x01"], ["", "\r\n "],
  // A long run that fails to match only at its end.
  ["a", " ", "!"], ["a", ".", "!"], ["a", "-a", "!!"], ["a", ", ", '"'], ["", "1.", ":"], ["[", "1:"],
  ["https://a", "/.."], ["Sun, 06 Nov ", "1 "],
  // Quoted text, closed and not.
  ['"', '\\"'], ['a/b; c="', "\\\\", '"'], ['a; filename="', "Ã©", '"'], ["", '"a,'], ["", '"@",', '"a"'],
  ["", 'W/"@", '], ["a (", "\\)"],
  // Many members, the same and distinct.
  ["", "a,"], ["", "@,"], ["", "@ "], ["", "@=1,"], ["", "@=1;"], ["", "a=1; "], ["", "@/b;q=0.5,"],
  ["", "*/*,"], ["", "en-@;q=0.5,"], ["", "1.1 @ (c),"], ["", "@/1 (c) "], ["", "10.0.0.1,"],
  ["", '199 @ "t",'], ["", '@=":443";ma=1,'], ["", "for=@;by=b,"], ["", "@=(a b),"], ["", "@=:YQ==:,"],
  ["", "@ 'self';"], ["", "<@>;rel=a,"], ["", "@: b\r\n"], ["bytes=", "#0-#5,"], ["bytes=", "0-,"],
  // One member with many parts.
  ["a/b", ";@=1"], ["a", ";@=1"], ["a", ";a"], ["a=b", "; @"], ["<a>", ";@=1"], ["<a>;rel=\"", "@ ", '"'],
  ["Digest ", "@=1,"], ["Basic ", "YTpi"], ["default-src", " @"], ['private="', "@,", '"'], ["a=(", "@ ", ")"],
  // The grammars of WebDAV, CDNs, uploads and webhooks.
  ["", '(<a:@> ["a"]) '], ["(", "Not <a:@> ", ")"], ["", '</@> (["a"]) '], ["", "<a:@>,"], ["", '["'], ["", "Second-#,"],
  ["", "max-age=1;@,"], ["", "@;a,"], ["", "no-cache=@,"], ['content="', "@ ", '"'], ["", "HIT from @,"], ["HIT", " @"], ["", "@ hit/#,"],
  ["", "@ YQ==,"], ["", "@ /w==,"], ["", "@ Y,"], ["a ", "YWJj"], ["", "v1,YQ== "], ["", "v1,Y "], ["", '"@";id="a",'], ["", '@="https://a",'],
  ["1", ",1;w=1"], ["", "1h"],
  // Continuations, extended values and encoded words.
  ["a", ";filename*#=a"], ["a;filename*0*=utf-8''a", ";filename*1#*=%41"], ["a/b", ";@*0=a"],
  ["a", ";@*=utf-8''a"], ["a;filename*=utf-8''", "%C3%A9"], ["a;filename*=utf-8''", "%C3"],
  ['a;filename="', "=?utf-8?B?YQ==?= ", '"'], ["", "=?a?q?"], ["", "=?@?q?a?="],
];

const BRACKETS = ["()", "[]", "{}", "<>"];

/** Brackets nested as deep as `length` allows, closed and not. */
export function nested(length: number): Map<string, string> {
  const texts = new Map<string, string>();
  for (const opening of ["", "a=", "1.1 a "]) {
    for (const [open, close] of BRACKETS) {
      const depth = length - opening.length >> 1;
      texts.set(`\`${opening}${open}…\``, opening + open!.repeat(depth * 2));
      texts.set(
        `\`${opening}${open}…${close}\``,
        opening + open!.repeat(depth) + close!.repeat(depth),
      );
    }
  }
  return texts;
}

/** Short texts with a number that could be taken for a size: from one that fits in memory, up. */
export const HUGE_NUMBERS: readonly string[] = [
  "5000000",
  "4294967294",
  "9007199254740991",
  "9".repeat(30),
].flatMap((n) => [
  n,
  `a; filename*0=a; filename*${n}=b`,
  `a/b; c*0*=utf-8''a; c*${n}*=b`,
  `<a>; rel=b; title*${n}=c`,
  `${n}=a`,
  `bytes=0-${n}`,
  `bytes=-${n},${n}-`,
  `bytes 0-${n}/*`,
]);
