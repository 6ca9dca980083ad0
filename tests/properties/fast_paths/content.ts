import { assertEquals } from "@std/assert";
import {
  parseDispositionFast,
  readDisposition,
} from "../../../headers/fields/content/content_disposition.ts";
import { extractMediaType } from "../../../headers/fields/content/content_type.ts";
import { parseMediaTypeFast } from "../../../headers/fields/content/media_type.ts";
import { Vary } from "../../../mod.ts";
import { forAll, type Properties, unlessRefused } from "../property.ts";
import { agree, near } from "./agreement.ts";

export const CONTENT_FAST_PATHS: Properties = {
  "Content-Type": agree(parseMediaTypeFast, extractMediaType, [
    "image/png",
    "text/html; charset=utf-8",
    'multipart/form-data;boundary="a, b"; q=1; q=2',
    "text/plain; charset=a; boundary=b; charset=c; boundary=d",
  ]),
  "Content-Disposition": agree(parseDispositionFast, readDisposition, [
    'attachment; filename="a b.txt"',
    'form-data; name="f"; filename="a,inline"',
    `inline; filename="a"; filename*=UTF-8''%E2%82%AC`,
  ]),
  "a list of one token": forAll(near(["Accept", "X-A"]), (text) => {
    assertEquals(
      unlessRefused(() => Vary.format(text)),
      unlessRefused(() => Vary.format(` ${text}`)),
    );
  }),
};
