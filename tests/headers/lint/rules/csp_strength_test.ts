// Weak policies, by the authoring advice of CSP Level 3. The cases are model-labelled.
import { CSP_STRENGTH_RULES } from "../../../../headers/lint/rules/csp_strength.ts";
import { bare, describeRules } from "../cases.ts";

const CSP = "Content-Security-Policy:";
const NONCE = "'nonce-MDEyMzQ1Njc4OWFiY2RlZg=='";

describeRules(CSP_STRENGTH_RULES, {
  "csp-unsafe-scripts": {
    fires: [
      [bare(`${CSP} default-src 'unsafe-inline'`), "'unsafe-inline' in default-src"],
      [bare(`${CSP} script-src 'self' 'unsafe-eval'`), "run as code"],
      [bare(`${CSP} script-src https:`), "anyone's script"],
    ],
    passes: [
      bare(`${CSP} script-src ${NONCE} 'strict-dynamic' 'unsafe-inline' https:`),
      bare(`${CSP} default-src * 'unsafe-inline'; script-src 'self'`),
    ],
  },
  "csp-missing-directive": {
    fires: [
      [bare(`${CSP} script-src 'self'`), "add object-src 'none'"],
      [bare(`${CSP} default-src ${NONCE}`), "add base-uri"],
    ],
    passes: [
      bare(`${CSP} script-src ${NONCE}; object-src 'none', base-uri 'none'`),
      bare(`${CSP} frame-ancestors 'none'`),
    ],
  },
  "csp-weak-nonce": {
    fires: [
      [bare(`${CSP} script-src 'nonce-YWJj'`), "under 128 bits"],
      [bare(`${CSP} script-src ${NONCE}\nCache-Control: max-age=60`), "to everyone"],
    ],
    passes: [
      bare(`${CSP} script-src ${NONCE}\nCache-Control: private, max-age=60`),
    ],
  },
  "csp-reports-nowhere": {
    fires: [
      [bare("Content-Security-Policy-Report-Only: img-src 'self'"), "add report-to"],
    ],
    passes: [
      bare("Content-Security-Policy-Report-Only: img-src 'self'; report-uri /r"),
    ],
  },
});
