import { encodeUtf8, toBytes, toByteString } from "./bytes.ts";

/** Base64 encodes three bytes as a group of this many characters. */
const GROUP = 4;

/** Whether base64 text has its padding, or needs none. */
export function isPadded(text: string): boolean {
  return text.length % GROUP === 0;
}

/** Whether text is valid base64, with or without padding. */
export function isBase64(text: string): boolean {
  if (!/^[A-Za-z\d+/]*={0,2}$/.test(text)) return false;
  // A last group of one character encodes less than a byte.
  return text.endsWith("=") ? isPadded(text) : text.length % GROUP !== 1;
}

/** Encodes bytes as base64url without padding. */
export function encodeBase64Url(bytes: Uint8Array): string {
  return btoa(toByteString(bytes)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Decodes a byte string as UTF-8, or returns its bytes if it is not valid UTF-8. */
export function textOrBytes(byteString: string): string | Uint8Array<ArrayBuffer> {
  if (!/[\x80-\xff]/.test(byteString)) return byteString;
  const bytes = toBytes(byteString);
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  return encodeUtf8(text) === byteString ? text : bytes;
}

/**
 * Decodes base64, with or without padding, to a byte string. Returns `undefined` if it is invalid.
 */
export function decodeBase64(text: string): string | undefined {
  // `atob` would skip whitespace, and it throws on invalid input, which is slow.
  return isBase64(text) ? atob(text) : undefined;
}
