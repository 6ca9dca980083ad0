// Formats values for error messages: short, on one line, and without credentials.

import { MAX_EXCERPT } from "./limits.ts";

/** The parts of a URL that may contain a credential: its userinfo, query values and fragment. */
const URL_CREDENTIALS = /(?<=\/\/)[^/?#\s]*(?=@)|(?<=[?&#][^=&#\s]{0,99}=)[^&#\s>"]+/g;

/** A CSP nonce must stay secret for as long as its page is in use. */
const NONCE = /(?<=nonce-)[\w+/=-]+/gi;

/** Escapes the characters that a terminal or a log viewer would interpret or hide. */
function escapeUnprintable(text: string): string {
  // This pattern takes half a millisecond to build, so it is not a constant of the module.
  return text.replace(/[\p{C}\p{Zl}\p{Zp}\xa0]/gu, escapeCodeUnits);
}

function escapeCodeUnits(character: string): string {
  return character.replace(
    /[^]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function truncate(text: string): string {
  if (text.length <= MAX_EXCERPT) return text;
  // The cut must not leave half of an escape, or of a surrogate pair.
  const start = text.slice(0, MAX_EXCERPT - 1).replace(/(?:\\+(?:u[\da-f]{0,3})?|\p{Cs})$/u, "");
  return `${start}…`;
}

/** Returns the start of a string, escaped and in quotes, with credentials masked. */
export function excerpt(text: string): string {
  // This scans more than it shows, because userinfo is only recognized by the @ that ends it.
  const masked = text.slice(0, MAX_EXCERPT * 16)
    .replace(URL_CREDENTIALS, "***")
    .replace(NONCE, "***");
  const start = masked.slice(0, MAX_EXCERPT + 1);
  return `"${truncate(escapeUnprintable(JSON.stringify(start).slice(1, -1)))}"`;
}

/** Escapes unprintable characters and truncates long words, in a message that includes input. */
export function sanitizeMessage(message: string): string {
  return escapeUnprintable(message).replace(/[^\s"]+/g, truncate);
}

/** Describes the type of a value, such as "an array", without revealing its content. */
export function describeType(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (typeof value === "string") return "text";
  if (typeof value !== "object") return `a ${typeof value}`;
  const tag = Object.prototype.toString.call(value).slice("[object ".length, -1);
  if (tag === "Object" || tag === "Array") return `an ${tag.toLowerCase()}`;
  return `${/^[AEIO]/.test(tag) ? "an" : "a"} ${tag}`;
}

/** Formats a value for a message. Use it only for a value that is known not to be a secret. */
export function describeValue(value: unknown): string {
  if (typeof value === "string") return excerpt(value);
  return typeof value === "number" || typeof value === "boolean"
    ? String(value)
    : describeType(value);
}

/** Lists alternatives for a message, as in "a, b or c". */
export function listChoices(choices: readonly string[]): string {
  if (choices.length <= 2) return choices.join(" or ");
  return `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
}
