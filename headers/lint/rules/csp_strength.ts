// Policies that work as they are written, but protect less than they seem to.

import type { CspPolicy } from "../../fields/security/content_security_policy.ts";
import { directivesOf, isNonceOrHash, policiesOf, showWord } from "../policies.ts";
import { isSharedByCaches, lists } from "../questions.ts";
import type { Rule } from "../rule.ts";

/** The directive that decides on scripts, and its sources. */
function scriptSources(policy: CspPolicy): [name: string, sources: readonly string[]] {
  const name = policy["script-src"] ? "script-src" : "default-src";
  return [name, policy[name] ?? []];
}

const ANYWHERE = /^(?:(?:https?:\/\/)?\*|https?:|data:)$/i;

const unsafeScripts: Rule = {
  code: "csp-unsafe-scripts",
  level: "advice",
  summary: "a policy lets inline scripts, `eval`, or scripts from anywhere run",
  *check(message) {
    for (const { field, policy, isEnforced } of policiesOf(message)) {
      if (!isEnforced) continue;
      const [name, sources] = scriptSources(policy);
      // Beside a nonce or a hash it is a fallback, which current browsers ignore.
      if (lists(sources, "'unsafe-inline'") && !sources.some(isNonceOrHash)) {
        yield {
          field,
          fault: `'unsafe-inline' in ${name} lets any injected script run`,
          cure: "use a nonce or hashes",
        };
      }
      if (lists(sources, "'unsafe-eval'")) {
        yield {
          field,
          fault: `'unsafe-eval' in ${name} lets text be run as code`,
          cure: "remove it; WebAssembly needs only 'wasm-unsafe-eval'",
        };
      }
      const wide = sources.find((source) => ANYWHERE.test(source));
      if (wide && !lists(sources, "'strict-dynamic'")) {
        yield {
          field,
          fault: `${showWord(wide)} in ${name} lets anyone's script run`,
          cure: "name the hosts, or use a nonce",
        };
      }
    }
  },
};

const missingDirective: Rule = {
  code: "csp-missing-directive",
  level: "advice",
  summary: "a policy limits scripts, but not `object-src` or `base-uri`",
  *check(message) {
    const enforced = policiesOf(message).filter(({ isEnforced }) => isEnforced);
    const isSet = (name: string): boolean => enforced.some(({ policy }) => policy[name]);
    const field = "Content-Security-Policy";
    if (isSet("script-src") && !isSet("object-src") && !isSet("default-src")) {
      yield {
        field,
        fault: "has no object-src, so injected objects can run code",
        cure: "add object-src 'none'",
      };
    }
    const trustsTags = enforced.some(({ policy }) =>
      scriptSources(policy)[1].some((source) => /^'nonce-/i.test(source))
    );
    if (trustsTags && !isSet("base-uri")) {
      yield {
        field,
        fault: "has no base-uri, so an injected <base> can redirect scripts that have the nonce",
        cure: "add base-uri 'self'",
      };
    }
  },
};

/** 128 bits in base64, which the spec asks of a nonce. */
const LEAST_NONCE_LENGTH = 22;

const weakNonce: Rule = {
  code: "csp-weak-nonce",
  level: "advice",
  summary: "a nonce is short, or shared caches may give it to others",
  *check(message) {
    const isShared = isSharedByCaches(message);
    for (const { field, name, words } of directivesOf(message)) {
      const nonces = words.flatMap((word) => /^'nonce-([\w+/-]+)=*'$/i.exec(word)?.[1] ?? []);
      if (nonces.some((nonce) => nonce.length < LEAST_NONCE_LENGTH)) {
        yield {
          field,
          fault: `the nonce of ${name} has under 128 bits, so it may be guessed`,
          cure: "use makeNonce()",
        };
      } else if (nonces.length > 0 && isShared) {
        yield {
          field,
          fault: `shared caches give the nonce of ${name} to everyone`,
          cure: "use hashes, or Cache-Control: private",
        };
      }
    }
  },
};

const reportsNowhere: Rule = {
  code: "csp-reports-nowhere",
  level: "advice",
  summary: "a policy only reports, and does not say where to",
  *check(message) {
    for (const { field, policy, isEnforced } of policiesOf(message)) {
      if (isEnforced || policy["report-to"] || policy["report-uri"]) continue;
      yield {
        field,
        fault: "blocks nothing and reports to no one, but for the browser's console",
        cure: "add report-to",
      };
    }
  },
};

export const CSP_STRENGTH_RULES: readonly Rule[] = [
  unsafeScripts,
  missingDirective,
  weakNonce,
  reportsNowhere,
];
