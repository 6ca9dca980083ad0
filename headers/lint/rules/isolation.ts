// The policies that keep origins apart, by the Fetch and HTML standards.

import {
  CrossOriginEmbedderPolicy,
  CrossOriginOpenerPolicy,
  CrossOriginResourcePolicy,
  SecFetchDest,
  SecFetchMode,
  SecFetchSite,
} from "../../registry/built_in.ts";
import { isPage } from "../questions.ts";
import type { Rule } from "../rule.ts";

const resourcePolicyBlocks: Rule = {
  code: "resource-policy-blocks",
  level: "warning",
  summary: "Cross-Origin-Resource-Policy keeps the response from the page that asked for it",
  *check({ headers, request }) {
    if (!request || SecFetchMode.get(request.headers) !== "no-cors") return;
    const policy = CrossOriginResourcePolicy.get(headers);
    const site = SecFetchSite.get(request.headers);
    const isBlocked = policy === "same-site" && site === "cross-site" ||
      policy === "same-origin" && (site === "cross-site" || site === "same-site");
    if (!isBlocked) return;
    yield {
      field: CrossOriginResourcePolicy,
      fault: `is ${policy}, so browsers block this ${site} load`,
      cure: "send cross-origin if others may embed it",
    };
  },
};

const halfIsolated: Rule = {
  code: "isolation-incomplete",
  level: "advice",
  summary: "a page limits what it embeds, but lacks the opener policy that would isolate it",
  *check(message) {
    const { headers, request } = message;
    const embedder = CrossOriginEmbedderPolicy.get(headers)?.policy;
    if (embedder !== "require-corp" && embedder !== "credentialless") return;
    // A frame has no opener of its own.
    const isTopLevel = isPage(message) &&
      (request && SecFetchDest.get(request.headers)) !== "iframe";
    if (!isTopLevel || CrossOriginOpenerPolicy.get(headers)?.policy === "same-origin") return;
    yield {
      field: CrossOriginOpenerPolicy,
      fault:
        "is not same-origin, so the embedder policy does not make the page cross-origin isolated",
      cure: "send same-origin",
    };
  },
};

export const ISOLATION_RULES: readonly Rule[] = [resourcePolicyBlocks, halfIsolated];
