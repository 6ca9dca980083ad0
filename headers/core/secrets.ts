import type { FieldFacts } from "./facts.ts";

const SECRET_WORD =
  /(?:^|[-_.])(?:api|access|secret|private|session)?(?:key|token|secret|password|passwd|credentials?|auth|authorization|signature|cookie|session|jwt|assertion|csrf|xsrf|hmac|otp)(?:id)?(?:$|[-_.])/i;

/** These are secrets also at the end of a longer word, as in X-CSRFToken. */
const SECRET_ENDING = /(?:token|secret|password|signature|apikey)(?:$|[-_.])/i;

/** Whether a field is named like one that holds a key, a token or another secret. */
export function isSecretName(name: string): boolean {
  return SECRET_WORD.test(name) || SECRET_ENDING.test(name);
}

/** Whether a field's text must not be quoted. Where its declaration does not say, its name decides. */
export function isSecret({ name, secret }: FieldFacts): boolean {
  return secret ?? isSecretName(name);
}
