// A report in the type and language that the client prefers, and a receipt for an upload.
// It uses Web APIs only, so the same file runs on Deno, Bun and Cloudflare Workers.

import {
  CacheControl,
  ContentDisposition,
  ContentLanguage,
  ContentType,
  ETag,
  evaluatePreconditions,
  getMediaType,
  negotiateLanguage,
  negotiateType,
  recommendedFilename,
  Vary,
} from "@fieldwork/headers";

const TITLES = { en: "Report", de: "Übersicht", ja: "報告" };

const FORMATS = {
  "application/json": (title: string): string => JSON.stringify({ title, total: 42 }),
  "text/html": (title: string): string => `<!doctype html><h1>${title}</h1><p>42</p>`,
  "text/csv": (title: string): string => `title,total\r\n${title},42\r\n`,
};

function report(request: Request): Response {
  const headers = new Headers();
  Vary.set(headers, ["Accept", "Accept-Language"]);

  // Both results have the literal type of their offers, so they can index the tables above.
  const type = negotiateType(request, ["application/json", "text/html", "text/csv"]);
  if (!type) return new Response(null, { status: 406, headers });
  // A page in the wrong language is more use than no page.
  const language = negotiateLanguage(request, ["en", "de", "ja"]) ?? "en";

  const etag = { tag: `v1:${type}:${language}` };
  ETag.set(headers, etag);
  CacheControl.set(headers, { private: true, maxAge: 60 });
  const status = evaluatePreconditions(request, { etag });
  if (status) return new Response(null, { status, headers });

  const title = TITLES[language];
  ContentType.set(headers, { type, params: { charset: "utf-8" } });
  ContentLanguage.set(headers, [language]);
  if (type === "text/csv") {
    ContentDisposition.set(headers, { type: "attachment", filename: `${title}.csv` });
  }
  return new Response(FORMATS[type](title), { headers });
}

async function upload(request: Request): Promise<Response> {
  // However the name was encoded, it comes out as text, and without any path.
  const filename = recommendedFilename(request) ?? "upload";
  const type = getMediaType(request, "application/octet-stream");
  const { size } = await request.blob();

  const response = new Response(JSON.stringify({ filename, type, size }), { status: 201 });
  ContentType.set(response, "application/json");
  ContentDisposition.set(response, { type: "inline", filename: `${filename}.json` });
  CacheControl.set(response, { noStore: true });
  return response;
}

export default {
  fetch(request: Request): Response | Promise<Response> {
    if (request.method === "GET" || request.method === "HEAD") return report(request);
    if (request.method === "POST") return upload(request);
    return new Response(null, { status: 405, headers: { allow: "GET, HEAD, POST" } });
  },
};
