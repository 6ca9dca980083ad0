// Fields that are in the wrong place, or out of use.

import { REQUEST_ONLY, RESPONSE_ONLY } from "../registry/list.ts";
import type { Message } from "./message.ts";

/** For each deprecated field, what took its place, if anything did. */
const SUCCESSORS: Readonly<Record<string, string>> = {
  "Accept-Charset": "",
  "Content-Base": "Content-Location",
  "Content-MD5": "Content-Digest",
  "Device-Memory": "Sec-CH-Device-Memory",
  "Digest": "Repr-Digest",
  "DNT": "Sec-GPC",
  "Expect-CT": "",
  "Pragma": "Cache-Control",
  "Report-To": "Reporting-Endpoints",
  "Tk": "",
  "Want-Digest": "Want-Repr-Digest",
  "Warning": "",
  "X-XSS-Protection": "Content-Security-Policy",
};

/** Reports a field, given by its canonical name, that is deprecated or goes the wrong way. */
export function lintUsage(message: Message, name: string): void {
  const { status, isRequest, report } = message;
  const misplaced = isRequest ? RESPONSE_ONLY : status === undefined ? [] : REQUEST_ONLY;
  if (misplaced.some((field) => field.name === name)) {
    report(
      name,
      "warning",
      "wrong-direction",
      `means nothing in a ${isRequest ? "request" : "response"}; remove it`,
    );
  }
  const successor = SUCCESSORS[name];
  if (successor !== undefined && !isStillOfUse(message, name)) {
    report(
      name,
      "warning",
      "deprecated",
      `is deprecated; ${successor ? `use ${successor}` : "remove it"}`,
    );
  }
}

function isStillOfUse({ headers, status }: Message, name: string): boolean {
  // 0 turns off a harmful filter in old browsers, and NEL knows no other way to name an endpoint.
  if (name === "X-XSS-Protection") return headers.get(name) === "0";
  if (name === "Report-To") return !!headers.get("NEL");
  // Browsers send these beside their successors, which nobody can mend.
  return status === undefined && (name === "Pragma" || name === "Device-Memory") &&
    !!headers.get(SUCCESSORS[name]!);
}
