import * as library from "../../mod.ts";
import { type AnyField, extraFields, fields } from "../../mod.ts";

/** Something public that takes text from outside. */
export interface Subject {
  readonly name: string;
  /** Does what is not to be timed, and gives the call; none if there is nothing to do. */
  prepare(text: string): (() => unknown) | undefined;
  /** Whether it promises not to scan text past the size limit. */
  readonly isLimited?: boolean;
  /** Whether it does much work for any text at all, which is then not laid to a huge number. */
  readonly hasFixedCost?: boolean;
  /** Whether an error is a documented refusal. Without this, it must never throw. */
  refuses?(error: library.HeaderError): boolean;
}

/** Every field that the library exports. */
export const ALL_FIELDS: readonly AnyField[] = [...fields, ...extraFields];

type Source = { get(name: string): string | null };
type Calls = Record<string, (text: string) => unknown>;

/** Headers of one field. Real ones would refuse some of the texts, and scan all of them. */
export function sourceOf(field: string, text: string): Source {
  return { get: (name) => name.toLowerCase() === field.toLowerCase() ? text : null };
}

function ofField({ name, parse, check, format }: AnyField): Subject[] {
  return [
    { name: `${name} parse`, isLimited: true, prepare: (text) => () => parse(text) },
    { name: `${name} check`, isLimited: true, prepare: (text) => () => check(text) },
    {
      name: `${name} format`,
      prepare(text) {
        const value = parse(text);
        return value === undefined ? undefined : () => format(value as never);
      },
      // Spaces and escapes can take what was read past the limit.
      refuses: ({ problems }) => problems.every(({ code }) => code === "too-long"),
    },
  ];
}

function ofCalls(calls: Calls, traits?: Partial<Subject>): Subject[] {
  return Object.entries(calls).map(([name, call]) => ({
    name,
    prepare: (text) => () => call(text),
    ...traits,
  }));
}

function ofRoundTrip<Value>(
  parse: (text: string) => Value | undefined,
  format: (value: Value) => string,
): Subject[] {
  const prepare: Subject["prepare"] = (text) => {
    const value = parse(text);
    return value === undefined ? undefined : () => format(value);
  };
  return [...ofCalls({ [parse.name]: parse }), { name: format.name, prepare, refuses: isRefusal }];
}

/** Writers wrap whatever went wrong in a `HeaderError`, an exhausted stack included, as a "wrong shape". */
function isRefusal({ message }: library.HeaderError): boolean {
  return !/call stack|wrong shape/.test(message);
}

/** Functions that read the named field from a request or a response. */
function ofReaders(field: string, calls: Record<string, (from: Source) => unknown>): Subject[] {
  return Object.entries(calls).map(([name, call]) => ({
    name: `${name} on ${field}`,
    isLimited: true,
    prepare: (text) => () => call(sourceOf(field, text)),
  }));
}

const TYPES = ["text/html", "a/b;c=1"];
const LANGUAGES = ["en-US", "zh-Hant", "de"];
const ENCODINGS = ["br", "gzip", "identity"];
const CHARSETS = ["utf-8", "iso-8859-1"];
const VARIANTS = [{ type: "a/b", language: "en", charset: "utf-8", encoding: "br" }, {
  type: "a/c",
}];
const RESOURCE = { etag: '"current"', lastModified: new Date(0), size: 2 ** 50 };

const negotiate = (from: Source): unknown => library.negotiate(from, VARIANTS);
const evaluatePreconditions = (from: Source): unknown =>
  library.evaluatePreconditions(from, RESOURCE);

const URL_TEXT = "https://example.com/";
const TRUST = { remote: "10.0.0.1", trust: 2, hosts: ["example.com"] };
const POLICY = library.corsPolicy({ origins: ["https://*.example.com"], requestHeaders: "*" });

/** The jobs, each given a message that has one of the fields that it reads. */
function ofJobs(
  fields: readonly string[],
  calls: Record<string, (message: Message) => unknown>,
): Subject[] {
  return fields.flatMap((field) =>
    Object.entries(calls).map(([name, call]): Subject => ({
      name: `${name} on ${field}`,
      prepare: (text) => () => call({ method: "GET", url: URL_TEXT, headers: { [field]: text } }),
    }))
  );
}

type Message = { method: string; url: string; headers: Record<string, string> };

const asResponse = ({ headers }: Message) => ({ status: 200, headers });

/** Every field, codec and negotiator, and the helpers that scan text of their own accord. */
export const subjects: readonly Subject[] = [
  ...ALL_FIELDS.flatMap(ofField),
  ...ofRoundTrip(library.parseHeaderValue, library.formatHeaderValue),
  ...ofRoundTrip(library.parseMediaType, library.formatMediaType),
  ...ofRoundTrip(library.splitList, library.joinList),
  ...ofRoundTrip(library.parseStructuredItem, library.formatStructuredItem),
  ...ofRoundTrip(library.parseStructuredList, library.formatStructuredList),
  ...ofRoundTrip(library.parseStructuredDictionary, library.formatStructuredDictionary),
  ...ofCalls({
    parseHeaderValues: library.parseHeaderValues,
    parseHttpDate: library.parseHttpDate,
    parseCookieDate: library.parseCookieDate,
    parseCookiePairs: library.parseCookiePairs,
    splitSetCookie: library.splitSetCookie,
    isToken: library.isToken,
    unquote: library.unquote,
    percentDecode: library.percentDecode,
    decodeExtValue: library.decodeExtValue,
    decodeWords: library.decodeWords,
    decodeFilename: library.decodeFilename,
    safeFilename: library.safeFilename,
    matchMediaType: (text) => library.matchMediaType(text, text),
  }),
  ...ofCalls({
    quote: library.quote,
    quoteIfNeeded: library.quoteIfNeeded,
    percentEncode: library.percentEncode,
    encodeExtValue: library.encodeExtValue,
    encodeFilename: library.encodeFilename,
    encodeParameter: (text) => library.encodeParameter("a", text, { maxLength: 60 }),
    "encodeWords B": library.encodeWords,
    "encodeWords Q": (text) => library.encodeWords(text, { encoding: "Q" }),
  }, { refuses: isRefusal }),
  ...ofReaders("Accept", {
    negotiate,
    negotiateType: (from) => library.negotiateType(from, TYPES),
    rankTypes: (from) => library.rankTypes(from, TYPES),
    sortByQuality: (from) => library.sortByQuality(library.Accept.get(from)),
    rankByQuality: (from) => library.rankByQuality(library.Accept.get(from), TYPES),
  }),
  ...ofReaders("Accept-Language", {
    negotiate,
    negotiateLanguage: (from) => library.negotiateLanguage(from, LANGUAGES),
    rankLanguages: (from) => library.rankLanguages(from, LANGUAGES),
  }),
  ...ofReaders("Accept-Encoding", {
    negotiate,
    negotiateEncoding: (from) => library.negotiateEncoding(from, ENCODINGS),
    rankEncodings: (from) => library.rankEncodings(from, ENCODINGS),
  }),
  ...ofReaders("Accept-Charset", {
    negotiate,
    negotiateCharset: (from) => library.negotiateCharset(from, CHARSETS),
    rankCharsets: (from) => library.rankCharsets(from, CHARSETS),
  }),
  ...["If-Match", "If-None-Match", "If-Modified-Since", "If-Unmodified-Since"].flatMap((field) =>
    ofReaders(field, { evaluatePreconditions })
  ),
  ...ofReaders("Range", { resolveRange: (from) => library.resolveRange(from, RESOURCE) }),
  ...ofReaders("Cookie", { getCookie: (from) => library.getCookie(from, "absent") }),
  ...ofReaders("Content-Disposition", { recommendedFilename: library.recommendedFilename }),
  ...ofJobs(["Cache-Control", "CDN-Cache-Control", "Vary", "Connection"], {
    cacheEntry: (message) =>
      library.cacheEntry(message, asResponse(message), { shared: true, cdn: true }),
  }),
  ...ofJobs(["Forwarded"], {
    forwardHeaders: (message) => library.forwardHeaders(message, { ...TRUST, field: "Forwarded" }),
  }),
  ...ofJobs(["X-Forwarded-For", "X-Forwarded-Host", "Connection"], {
    forwardHeaders: (message) => library.forwardHeaders(message, TRUST),
    originalUrl: (message) => library.originalUrl(message, TRUST),
  }),
  ...ofJobs(["Origin"], {
    evaluateCors: (message) => library.evaluateCors(message, POLICY),
    isUnsafeCrossOrigin: (message) => library.isUnsafeCrossOrigin({ ...message, method: "POST" }),
  }),
  ...ofJobs(["RateLimit", "X-RateLimit-Reset"], { getRateLimits: library.getRateLimits }),
  ...ofJobs(["Cookie", "Set-Cookie", "Authorization", "Link", "Referer"], {
    redactHeaders: library.redactHeaders,
  }),
  ...ofJobs(["Content-Security-Policy", "Set-Cookie", "Cache-Control", "Link", "Vary"], {
    lint: (message) => library.lint(asResponse(message), { advice: true }),
  }).map((subject) => ({ ...subject, hasFixedCost: true })),
];
