import { ContentDisposition, ContentType } from "../../mod.ts";
import { contentDisposition, contentType, fastContentType } from "../peers/mod.ts";
import { flat, type Job, linesOf, side } from "../speed/job.ts";
import { id, pick } from "../values.ts";

const dispositions = linesOf("content-disposition");

export const contentTypeJob: Job = {
  name: "Content-Type",
  group: "reading",
  unique: (n) =>
    pick(n, [
      `multipart/form-data; boundary=----WebKitFormBoundary${id(n)}`,
      `application/vnd.${id(n)}+json`,
      `application/vnd.${id(n)}+json; charset=utf-8`,
      `text/html; charset=UTF-8; v=${id(n)}`,
      `image/x-${id(n)}`,
    ]),
  recorded: linesOf("content-type"),
  ours: side("ours", (text) => ContentType.parse(text), (value) => [value?.type, value?.params]),
  peers: [
    side("content-type", (text) => contentType.parse(text), (v) => [v.type, v.parameters]),
    side(
      "fast-content-type-parse",
      (text) => fastContentType.safeParse(text),
      (value) => [value.type, value.parameters],
    ),
  ],
};

export const readDispositionJob: Job = {
  name: "Content-Disposition read",
  group: "reading",
  isVaried: true,
  unique: (n) =>
    pick(n, [
      `attachment; filename="report-${id(n)}.pdf"`,
      `inline; filename="main-${id(n)}.js"`,
      `form-data; name="upload"; filename="IMG ${id(n)}.jpg"`,
      `attachment; filename="rates ${id(n)}.csv"; filename*=UTF-8''%E2%82%AC%20rates%20${
        id(n)
      }.csv`,
    ]),
  recorded: dispositions,
  ours: side(
    "ours",
    (text) => ContentDisposition.parse(text),
    (value) => [value?.type, value?.name, value?.filename],
  ),
  peers: [
    side(
      "content-disposition",
      (text) => contentDisposition.parse(text),
      ({ type, parameters }) => [type, parameters.name, parameters.filename],
    ),
  ],
};

/** Quoting and the ASCII fallback are a matter of taste, so the name that is read back counts. */
function readBack(text: string): unknown {
  const { type, parameters } = contentDisposition.parse(text);
  return [type, parameters.filename];
}

export const writeDispositionJob: Job = {
  name: "Content-Disposition write",
  group: "other",
  isVaried: true,
  unique: (n) =>
    pick(n, [
      `report-${id(n)}.pdf`,
      `IMG_${id(n)}.jpg`,
      `Q3 plan ${id(n)}.xlsx`,
      `報告 ${id(n)}.csv`,
    ]),
  recorded: (message) =>
    dispositions(message).flatMap((text) => ContentDisposition.parse(text)?.filename ?? []),
  ours: side(
    "ours",
    (filename) => flat(ContentDisposition.format({ type: "attachment", filename })),
    readBack,
  ),
  peers: [
    side("content-disposition", (filename) => flat(contentDisposition.create(filename)), readBack),
  ],
};

export const writeUnicodeDispositionJob: Job = {
  ...writeDispositionJob,
  name: "Content-Disposition write, not ASCII",
  group: "writing and deciding",
  unique: (n) =>
    pick(n, [
      `報告 ${id(n)}.csv`,
      `Résumé ${id(n)}.pdf`,
      `отчёт-${id(n)}.xlsx`,
      `€ rates ${id(n)}.txt`,
    ]),
  recorded: undefined,
};
