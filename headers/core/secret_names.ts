// Recognizes the name of a secret, so that no error message quotes its value.

import type { FieldFacts } from "./facts.ts";

/**
 * These words mark a secret when they are a whole word of a name, also with a prefix such as `api`.
 */
const SECRET_WORD =
  /(?:^|[-_.])(?:api|app|access|auth|client|license|master|private|secret|session|subscription)?(?:assertion|auth|authentication|authorization|bearer|cookie|credentials?|csrf|hmac|jwt|key|otp|pass|pin|psk|pwd|secrets|sess|session|sid|sig|sign|ticket|totp|xsrf)(?:id)?(?:$|[-_.])/i;

/** These words also mark a secret at the end of a longer word, as in X-CSRFToken. */
const SECRET_ENDING =
  /(?:apikey|passcode|passphrase|passwd|password|secret|signature|token)(?:id)?(?:$|[-_.])/i;

/** Checks whether a name suggests a key, a token or another secret. */
export function isSecretName(name: string): boolean {
  return SECRET_WORD.test(name) || SECRET_ENDING.test(name);
}

/**
 * Checks whether messages must not quote a header. If its declaration does not say, its name
 * decides.
 */
export function isSecret({ name, secret }: FieldFacts): boolean {
  return secret ?? isSecretName(name);
}
