/** A `URL` from text, which may be relative to a base; `undefined` if it is none. */
export function toUrl(text: string, base?: URL): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}
