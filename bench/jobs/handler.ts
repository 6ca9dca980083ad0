// One download handler, written twice: it negotiates type, language and coding, reads a cookie,
// evaluates preconditions, and writes four fields from typed values.
import {
  CacheControl,
  ContentDisposition,
  ContentType,
  evaluatePreconditions,
  getCookie,
  negotiateEncoding,
  negotiateLanguage,
  negotiateType,
  setCookie,
} from "../../mod.ts";
import { type Job, type Message, wrapped } from "../speed/job.ts";
import { id, offTheWire, pastDate, pick } from "../values.ts";
import { AS_IS, cookieJob } from "./cookies.ts";
import {
  encodingJob,
  ENCODINGS,
  languageJob,
  LANGUAGES,
  NAMED_OR_WILDCARD,
  typeJob,
  TYPES,
} from "./negotiation.ts";
import * as peer from "../peers/mod.ts";

type Choices = readonly [type: string | null | undefined, language: string | null | undefined];

// Each side holds the validators in the form that it takes them in.
const RESOURCE = { etag: { tag: "v1", weak: false }, lastModified: new Date("2025-01-01") };
const LAST_MODIFIED = RESOURCE.lastModified.toUTCString();
const VALIDATORS = {
  getHeader: (name: string): string => name === "etag" ? '"v1"' : LAST_MODIFIED,
};

function ours(request: Request): Response {
  const type = negotiateType(request, TYPES) ?? "text/html";
  const language = negotiateLanguage(request, LANGUAGES) ?? "en";
  const encoding = negotiateEncoding(request, ENCODINGS) ?? "identity";
  const session = getCookie(request, "session") ?? "new";
  const response = new Response(null, { status: evaluatePreconditions(request, RESOURCE) ?? 200 });
  const { headers } = response;
  ContentType.set(headers, { type, params: { charset: "utf-8" } });
  ContentDisposition.set(headers, { type: "attachment", filename: `Q3 ${language}.${encoding}` });
  CacheControl.set(headers, { private: true, maxAge: 60 });
  setCookie(headers, "session", session, { path: "/", httpOnly: true });
  return response;
}

/** The rest of the peers' handler, once the type and language are chosen. */
function theirs({ headers: sent }: Request, [type, language]: Choices): Response {
  const encoding = peer.fastify.negotiate(sent.get("accept-encoding"), ENCODINGS) ?? "identity";
  // Only the one cookie is decoded, as on our side.
  const cookies = peer.cookie.parseCookie(sent.get("cookie") ?? "", AS_IS);
  const session = cookies.session === undefined ? "new" : decodeURIComponent(cookies.session);
  const response = new Response(null, { status: statusByFresh(sent) });
  const { headers } = response;
  headers.set(
    "content-type",
    peer.contentType.format({ type: type ?? "text/html", parameters: { charset: "utf-8" } }),
  );
  headers.set(
    "content-disposition",
    peer.contentDisposition.create(`Q3 ${language ?? "en"}.${encoding}`),
  );
  headers.set("cache-control", peer.cacheControl.stringify({ private: true, "max-age": 60 }));
  headers.append(
    "set-cookie",
    peer.cookie.stringifySetCookie({ name: "session", value: session, path: "/", httpOnly: true }),
  );
  return response;
}

function statusByFresh(sent: Headers): number {
  const conditions = {
    "if-match": sent.get("if-match"),
    "if-unmodified-since": sent.get("if-unmodified-since"),
    "if-none-match": sent.get("if-none-match"),
    "if-modified-since": sent.get("if-modified-since"),
  };
  if (peer.fresh.preconditionFailed(conditions, VALIDATORS)) return 412;
  return peer.fresh.fresh(conditions, VALIDATORS) ? 304 : 200;
}

function byNegotiator({ headers }: Request): Choices {
  const negotiator = new peer.Negotiator({
    headers: {
      accept: headers.get("accept") ?? undefined,
      "accept-language": headers.get("accept-language") ?? undefined,
    },
  });
  return [negotiator.mediaType(TYPES), negotiator.language(LANGUAGES)];
}

function byBoth({ headers }: Request): Choices {
  const accept = headers.get("accept") ?? undefined;
  return [
    new peer.Negotiator({ headers: { accept } }).mediaType(TYPES),
    peer.hapi.language(headers.get("accept-language") ?? "", LANGUAGES) || undefined,
  ];
}

function byRemix({ headers }: Request): Choices {
  return [
    peer.remix.Accept.from(headers.get("accept")).getPreferred(TYPES),
    peer.remix.AcceptLanguage.from(headers.get("accept-language")).getPreferred(LANGUAGES),
  ];
}

/** This job's text is a whole message, as JSON. */
function toRequest(text: string): Request {
  const message: Message = JSON.parse(text);
  const headers = message.map(([name, value]): [string, string] => [name, offTheWire(value)]);
  return new Request("https://example.com/report", { headers });
}

const answer = ({ status, headers }: Response): unknown => [status, [...headers].sort()];

export const handlerJob: Job = {
  name: "whole handler",
  group: "whole handler",
  unique: (n) =>
    JSON.stringify([
      ["accept", typeJob.unique(n)],
      ["accept-language", languageJob.unique(n + 2 ** 28)],
      ["accept-encoding", encodingJob.unique(n + 2 ** 29)],
      ["cookie", cookieJob.unique(n)],
      ...pick(n, [
        [],
        [],
        [["if-none-match", `"${id(n)}", "v1"`]],
        [["if-modified-since", pastDate(n)]],
      ], 2),
    ]),
  recorded: (message) =>
    message.some(([name]) => name === "accept") ? [JSON.stringify(message)] : [],
  ours: wrapped("ours", toRequest, ours, answer),
  peers: [
    wrapped("with negotiator", toRequest, (sent) => theirs(sent, byNegotiator(sent)), answer),
    wrapped("with @remix-run/headers", toRequest, (sent) => theirs(sent, byRemix(sent)), answer),
    wrapped(
      "with negotiator and @hapi/accept",
      toRequest,
      (sent) => theirs(sent, byBoth(sent)),
      answer,
    ),
  ],
  differences: [{ peers: ["with @remix-run/headers"], ...NAMED_OR_WILDCARD }],
};
