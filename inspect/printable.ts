// The input is someone else's text. It must not drive a terminal, nor reorder what stands beside it.

/** Controls but tab, including those of C1 and of writing direction, and Unicode's line breaks. */
const UNSAFE = /[^\P{Cc}\t]|[\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** One line of text, with U+FFFD in the place of each control character. */
export function printable(text: string): string {
  return text.replace(UNSAFE, "\uFFFD");
}

/** JSON with the same meaning, in which the controls that `JSON.stringify` lets pass are escaped. */
export function printableJson(json: string): string {
  return json.replace(UNSAFE, (control) => {
    // This one is layout: inside a string it has been escaped already.
    if (control === "\n") return control;
    return `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}
