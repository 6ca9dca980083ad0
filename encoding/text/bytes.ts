// A "byte string" holds one byte in each character, as `atob` and most `Headers` give them.

/** The bytes of a byte string. */
export function toBytes(byteString: string): Uint8Array {
  return new Uint8Array(byteString.length).map((_, at) => byteString.charCodeAt(at));
}

/** The byte string of some bytes. */
export function toByteString(bytes: Uint8Array): string {
  let byteString = "";
  for (const byte of bytes) byteString += String.fromCharCode(byte);
  return byteString;
}

/** The UTF-8 of some text, as a byte string. A lone surrogate becomes U+FFFD. */
export function encodeUtf8(text: string): string {
  return toByteString(new TextEncoder().encode(text));
}

/** The text of a byte string, or `undefined` if it is not valid in a charset that is known. */
export function decodeBytes(byteString: string, charset = "utf-8"): string | undefined {
  if (/[^\0-\xff]/.test(byteString)) return undefined;
  try {
    // In UTF-8 a leading U+FEFF is the sender's text, and has to survive a round trip.
    return new TextDecoder(charset, { fatal: true, ignoreBOM: charset === "utf-8" }).decode(
      toBytes(byteString),
    );
  } catch {
    return undefined;
  }
}

/** The byte string that base64 text stands for, padded or not; `undefined` if it is not base64. */
export function decodeBase64(text: string): string | undefined {
  try {
    // `atob` would skip whitespace.
    return /[^A-Za-z\d+/=]/.test(text) ? undefined : atob(text);
  } catch {
    return undefined;
  }
}
