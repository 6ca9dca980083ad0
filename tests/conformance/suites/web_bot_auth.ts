// Cloudflare's test vectors for Web Bot Auth, which are RFC 9421 signatures.
import { signatureCases } from "../signed_messages.ts";
import type { Suite } from "../suite.ts";

export const webBotAuth: Suite = {
  name: "web-bot-auth",
  load: (root) => signatureCases(`${root}/web-bot-auth`),
};
