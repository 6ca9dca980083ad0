import * as builtIn from "../headers/built_in.ts";

/** What all fields have in common, whatever their values. */
export interface AnyField {
  readonly name: string;
  get(from: { get(name: string): string | null }): unknown;
  require(from: { get(name: string): string | null }): unknown;
  parse(text: string): unknown;
  check(text: string): readonly { readonly code: string }[];
  format(value: never): string;
}

/** Every built-in field. */
export const FIELDS: readonly AnyField[] = Object.values(builtIn);
