// A shortcut gives what its field's grammar gives, or gives up.
import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { trim } from "../../encoding/text/scanner.ts";
import { parseList } from "../../headers/core/kinds/list.ts";
import {
  readDisposition,
  readUsualDisposition,
} from "../../headers/fields/content/content_disposition.ts";
import { extractMediaType } from "../../headers/fields/content/content_type.ts";
import { readUsualMediaType } from "../../headers/fields/content/media_type.ts";
import { atNextLink, parseLink, readUsualLinks } from "../../headers/fields/links/link.ts";
import { directivesCodec } from "../../headers/core/kinds/directives.ts";
import {
  atNextScheme,
  authCodec,
  readUsualChallenge,
} from "../../headers/fields/auth/auth_scheme.ts";
import { CACHE_DIRECTIVES } from "../../headers/fields/caching/cache_control.ts";
import { restrictingCodec } from "../../headers/fields/caching/restrictions.ts";
import { parseCookies, readUsualCookies } from "../../headers/fields/cookies/cookie.ts";
import { parseCookieLine } from "../../headers/fields/cookies/cookie_line.ts";
import { readUsualCookieLine } from "../../headers/fields/cookies/usual_cookie_line.ts";
import {
  negotiateLanguage,
  negotiateType,
  rankLanguages,
  rankTypes,
  SetCookie,
  setCookie,
  Vary,
} from "../../mod.ts";
import { decideRanges, decideUsualRange } from "../../negotiation/conditional/ranges.ts";
import { atComma } from "../../encoding/text/list.ts";
import { FORWARDED_HOP, readUsualHops } from "../../headers/fields/proxies/forwarded.ts";
import { reader } from "../support/messages.ts";
import { assertDeepFrozen, show } from "../support/tables.ts";
import { forAll, type Properties, type Property, unlessRefused } from "./property.ts";
import { mutated } from "./texts.ts";

type Parser = (text: string) => unknown;

/** Small changes to usual texts, which land on both sides of the shortcut's edge. */
function near(usual: readonly string[]): fc.Arbitrary<string> {
  const piece = fc.constantFrom(...'"\\,;= \t*%<>/:.-_aqZ0é\x7f', "", "", ", ", "; ", "=?", "%22");
  const edit = fc.tuple(fc.nat(), fc.nat(2), piece);
  const edited = fc.tuple(fc.constantFrom(...usual), fc.array(edit, { maxLength: 2 })).map((
    [text, edits],
  ) =>
    edits.reduce((old, [place, cut, added]) => {
      const at = place % (old.length + 1);
      return old.slice(0, at) + added + old.slice(at + cut);
    }, text)
  );
  return fc.oneof({ weight: 4, arbitrary: edited }, mutated(usual)).map((text) => trim(text));
}

/** Each of the `usual` texts must take the shortcut, so that the property cannot hold by giving up. */
function agree(shortcut: Parser, grammar: Parser, usual: readonly string[]): Property {
  return forAll(near(usual), (text) => {
    const quick = shortcut(text);
    if (quick === undefined) return assert(!usual.includes(text), `gave up on ${show(text)}`);
    assertDeepFrozen(quick);
    // As JSON too, since the order of keys is the order in which they are written back.
    assertEquals([quick, JSON.stringify(quick)], [grammar(text), JSON.stringify(grammar(text))]);
  });
}

/** Only choosing one offer has a shortcut; ranking them all has none. */
function chooseAlike(
  field: string,
  [choose, rank]: readonly [typeof negotiateType, typeof rankTypes],
  offered: readonly string[],
  usual: readonly string[],
): Property {
  return forAll(fc.tuple(near(usual), fc.shuffledSubarray([...offered])), ([text, offers]) => {
    const from = reader({ [field]: text });
    assertEquals(choose(from, offers), rank(from, offers)[0]);
  });
}

const BY_COMMAS = { separator: ", ", alwaysExtensions: true } as const;
const DIRECTIVES = directivesCodec(CACHE_DIRECTIVES, BY_COMMAS);
const CACHE_CONTROLS = [
  'public, max-age=60,s-maxage="5"',
  'private="a, b", no-store, max-stale, no-cache=c',
];

const ATTRIBUTE_CHANGE = fc.constantFrom<object>(
  ...Object.entries({
    maxAge: 1,
    path: "/",
    domain: "a.example",
    httpOnly: true,
    sameSite: "Lax",
    partitioned: true,
    priority: "High",
    expires: 0,
    extensions: { a: "b" },
  })
    .flatMap(([key, value]) => [{ [key]: value }, { [key]: undefined }]),
);

export const SHORTCUTS: Properties = {
  "Content-Type": agree(readUsualMediaType, extractMediaType, [
    "image/png",
    "text/html; charset=utf-8",
    'multipart/form-data;boundary="a, b"; q=1; q=2',
  ]),
  "Content-Disposition": agree(readUsualDisposition, readDisposition, [
    'attachment; filename="a b.txt"',
    'form-data; name="f"; filename="a,inline"',
    `inline; filename="a"; filename*=UTF-8''%E2%82%AC`,
  ]),
  "Link": agree(readUsualLinks, (text) => parseList(text, parseLink, undefined, atNextLink), [
    '</a?b=c,d>; rel="next last", <//e>; rel=prev',
    '</a>; rel=preload; as=font; title="<b>, c",</d>; rel=e; anchors=f',
  ]),
  "Cookie": agree(readUsualCookies, parseCookies, ["a=b; c=d =e;a=; __proto__=g"]),
  "Set-Cookie": agree(readUsualCookieLine, parseCookieLine, [
    "id=a=b; Path=/; HttpOnly;Secure; SameSite=lax; path=/c",
    "id=; max-age=60; Domain=.Example.com; Expires=Wed, 09 Jun 2021 10:18:14 GMT",
  ]),
  "WWW-Authenticate": agree(
    readUsualChallenge,
    (text) => parseList(text, authCodec("challenge").parse, undefined, atNextScheme),
    [
      'bearer realm="a b=c, d",error=e, realm=f',
      'Digest username="a", qop="auth, auth-int"',
    ],
  ),
  "directives": agree(DIRECTIVES.parseUsual, DIRECTIVES.parseAny, CACHE_CONTROLS),
  // With a sink, the codec takes its grammar, which looks for misspelt restrictions too.
  "Cache-Control": agree(
    DIRECTIVES.parseUsual,
    (text) => restrictingCodec(CACHE_DIRECTIVES, BY_COMMAS).parse(text, () => {}),
    CACHE_CONTROLS,
  ),
  "Forwarded": agree(
    readUsualHops,
    (text) => parseList(text, FORWARDED_HOP.parse, () => {}, atComma),
    ['for=192.0.2.1;proto=https, for="[::1]:80";host=a,by="::2"'],
  ),
  "resolveRange": agree(
    (text) => decideUsualRange(text, 1000),
    (text) => decideRanges(text, 1000),
    ["bytes=0-", "bytes=-100", "bytes=100-200", "bytes=999-1000"],
  ),
  "negotiateType": chooseAlike("accept", [negotiateType, rankTypes], [
    "a/b",
    "a/c",
    "A/B",
    "d/e",
    "a/b;v=1",
  ], [
    "a/b,d/e,a/b;q=0.1",
    "a/*,d/e;q=0.9,a/c,*/*;q=0.8",
    "d/e, a/b;v=1, d/e;q=0",
  ]),
  "negotiateLanguage": chooseAlike("accept-language", [negotiateLanguage, rankLanguages], [
    "en",
    "en-US",
    "de",
    "de-AT",
    "fr-CH",
    "zh",
    "no",
    "es-MX",
    "del",
    "aq",
  ], [
    "de-CH,de;q=0.9,en-US;q=0.8,en;q=0.7",
    "fr-ch, FR;q=0.5, en-GB, de-AT;q=0.5, en-AU;q=0.9",
    "nb,zh-TW;q=0.9,es-ES;q=0.9,es-AR;q=0.2,en;q=0.1,*;q=0.1",
  ]),
  "setCookie, with one object of attributes that changes between calls": forAll(
    fc.array(ATTRIBUTE_CHANGE, { maxLength: 12 }),
    (changes) => {
      const attributes = { secure: true };
      for (const change of changes) {
        const headers = new Headers();
        setCookie(headers, "a", "b", Object.assign(attributes, change));
        assertEquals(
          headers.get("set-cookie"),
          SetCookie.format({ name: "a", value: "b", ...attributes }),
        );
      }
    },
  ),
  "a list of one token": forAll(near(["Accept", "X-A"]), (text) => {
    assertEquals(
      unlessRefused(() => Vary.format(text)),
      unlessRefused(() => Vary.format(` ${text}`)),
    );
  }),
};
