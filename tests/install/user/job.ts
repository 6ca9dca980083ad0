// A user's code, copied beside the example handler into each folder that the package is installed in.

import { ContentDisposition, Cookie, negotiateType } from "@fieldwork/headers";
import { Cookie as FamilyCookie, getCookie } from "@fieldwork/headers/cookies";
import { encodeExtValue } from "@fieldwork/headers/encoding";
import { CacheControl } from "@fieldwork/headers/headers";
import { negotiateLanguage } from "@fieldwork/headers/negotiation";
import handler from "../../../examples/handler.ts";

/** Never called. If the package's types were lost, each expected error would be missing. */
export function misuse(request: Request, response: Response): void {
  // @ts-expect-error: the result is one of the offers
  const _type: "text/html" | undefined = negotiateType(request, ["text/csv"]);
  // @ts-expect-error: likewise
  const _language: "de" | undefined = negotiateLanguage(request, ["en"]);
  // @ts-expect-error: seconds are a number
  CacheControl.set(response, { maxAge: "soon" });
  // @ts-expect-error: only text is encoded
  encodeExtValue(1);
  // @ts-expect-error: a cookie has a name
  getCookie(request);
}

// `workerd test` calls this, and `main.ts` does elsewhere.
export default {
  async test(): Promise<void> {
    const headers = { accept: "text/csv, */*;q=0.1", "accept-language": "ja-JP, en;q=0.5" };
    const request = new Request("https://example.com/", { headers });
    const response = await handler.fetch(request);
    console.log(JSON.stringify({
      type: negotiateType(request, ["application/json", "text/csv"]),
      language: negotiateLanguage(request, ["en", "ja"]),
      filename: ContentDisposition.get(response)?.filename,
      maxAge: CacheControl.get(response)?.maxAge,
      encoded: encodeExtValue("é"),
      cookie: getCookie(new Headers({ cookie: "city=K%C3%B6ln" }), "city"),
      isOneObject: FamilyCookie === Cookie,
    }));
  },
};
