/** The part of `Headers` that reading needs. */
export interface HeadersReader {
  /** The field's text, or `null` or `undefined` if it is absent. */
  get(name: string): string | null | undefined;
  /** Each Set-Cookie line. Without it, the joined text is split. */
  getSetCookie?(): string[];
}

/** The part of `Headers` that writing needs. */
export interface HeadersWriter extends HeadersReader {
  /** Replaces a field. */
  set(name: string, value: string): void;
  /** Adds a line to a field. */
  append(name: string, value: string): void;
  /** Removes a field. */
  delete(name: string): void;
}

/** Where a field is read from: `Headers`, a `Request`, a `Response`, or a look-alike. */
export type HeadersSource = HeadersReader | { readonly headers: HeadersReader };

/** Where a field is written: `Headers`, a `Request`, a `Response`, or a look-alike. */
export type HeadersTarget = HeadersWriter | { readonly headers: HeadersWriter };

/** The headers of a source. Adapters hand out look-alikes, so this never uses `instanceof`. */
export function headersOf<Store extends object>(from: Store | { readonly headers: Store }): Store {
  return (from as { readonly headers?: Store }).headers ?? from as Store;
}
