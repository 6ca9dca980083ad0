/** A structured value without parameters. A date is in seconds since 1970. */
export type StructuredBareItem =
  | { readonly type: "integer" | "decimal" | "date"; readonly value: number }
  | { readonly type: "string" | "token" | "displayString"; readonly value: string }
  | { readonly type: "bytes"; readonly value: Uint8Array }
  | { readonly type: "boolean"; readonly value: boolean };

/** The parameters of an item or an inner list, in wire order. */
export type StructuredParams = Readonly<Record<string, StructuredBareItem>>;

/** A value with its parameters. */
export type StructuredItem = StructuredBareItem & { readonly params: StructuredParams };

/** Items in parentheses, with parameters of their own. */
export interface StructuredInnerList {
  /** Tells it from an item. */
  readonly type: "innerList";
  /** The items. */
  readonly value: readonly StructuredItem[];
  /** The parameters. */
  readonly params: StructuredParams;
}

/** A member of a list or a dictionary. */
export type StructuredMember = StructuredItem | StructuredInnerList;

/** A structured list. */
export type StructuredList = readonly StructuredMember[];

/** A structured dictionary, in wire order. */
export type StructuredDictionary = Readonly<Record<string, StructuredMember>>;

/** A {@linkcode StructuredItem} to write; it needs no `params`. */
export type StructuredItemInit = StructuredBareItem & {
  readonly params?: StructuredParams | undefined;
};

/** A {@linkcode StructuredMember} to write; it needs no `params`. */
export type StructuredMemberInit = StructuredItemInit | {
  readonly type: "innerList";
  readonly value: readonly StructuredItemInit[];
  readonly params?: StructuredParams | undefined;
};
