import { encodeUtf8, toBytes } from "./bytes.ts";

/** Base64 writes three bytes as a group of this many characters. */
const GROUP = 4;

/** Whether base64 text fills its last group, with `=` if need be. */
export function isPadded(text: string): boolean {
  return text.length % GROUP === 0;
}

/** Whether text is base64, padded or not, so that `atob` takes it. */
export function isBase64(text: string): boolean {
  if (!/^[A-Za-z\d+/]*={0,2}$/.test(text)) return false;
  // One character alone holds less than a byte.
  return text.endsWith("=") ? isPadded(text) : text.length % GROUP !== 1;
}

/** The text of a byte string that is UTF-8, or else its bytes. */
export function textOrBytes(byteString: string): string | Uint8Array {
  if (!/[\x80-\xff]/.test(byteString)) return byteString;
  const bytes = toBytes(byteString);
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  return encodeUtf8(text) === byteString ? text : bytes;
}

/** The byte string that base64 text stands for, padded or not; `undefined` if it is not base64. */
export function decodeBase64(text: string): string | undefined {
  // `atob` would skip whitespace, and refuses by throwing, which is slow.
  return isBase64(text) ? atob(text) : undefined;
}
