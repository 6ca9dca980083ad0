import { parseCookies, parseCookiesFast } from "../../../headers/fields/cookies/cookie.ts";
import { parseCookieLine } from "../../../headers/fields/cookies/cookie_line.ts";
import { parseCookieLineFast } from "../../../headers/fields/cookies/cookie_line_fast_path.ts";

import type { Properties } from "../property.ts";
import { agree } from "./agreement.ts";

export const COOKIES_FAST_PATHS: Properties = {
  "Cookie": agree(parseCookiesFast, parseCookies, ["a=b; c=d =e;a=; __proto__=g"]),
  "Set-Cookie": agree(parseCookieLineFast, parseCookieLine, [
    "id=a=b; Path=/; HttpOnly;Secure; SameSite=lax; path=/c",
    "id=; max-age=60; Domain=.Example.com; Expires=Wed, 09 Jun 2021 10:18:14 GMT",
    "id=1; PATH=/; Partitioned; SECURE; samesite=None;",
  ]),
};
