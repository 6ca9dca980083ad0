// A field's value in a few words, such as `{ tag, weak }`, worked out from its declared type.

import type { Declaration, Member, TypeNode } from "./api.ts";

/** The exported declarations, by name. */
export type Declarations = ReadonlyMap<string, Declaration>;

/** The short form of each type parameter that is in scope. */
type Scope = Readonly<Record<string, string>>;

const MAX_PROPERTIES = 4;

/** The short form of what a field of some type reads. */
export function shortType(type: TypeNode, known: Declarations, scope: Scope = {}): string {
  const short = (part: unknown): string => shortType(part as TypeNode, known, scope);
  const value = type.value as Record<string, unknown>;
  switch (type.kind) {
    case "keyword":
      return type.repr!;
    case "literal":
      return value.kind === "string" ? `"${type.repr}"` : type.repr!;
    case "parenthesized":
      return short(value);
    case "typeOperator":
      return short(value.tsType);
    case "array":
      return /^[^{]* \| /.test(short(value)) ? `(${short(value)})[]` : `${short(value)}[]`;
    case "union":
      return (type.value as TypeNode[]).map(short).filter((one) => one !== "undefined").join(" | ");
    case "mapped":
      return `{ [name]: ${short(value.tsType)} }`;
    case "typeLiteral":
      return shortObject(value.properties as Member[]);
    case "typeRef": {
      const { typeName, typeParams = [] } = value as { typeName: string; typeParams?: TypeNode[] };
      return scope[typeName] ??
        shortReference(typeName, (at) => short(typeParams[at]), typeParams.length, known);
    }
    default:
      throw new Error(`no short form for a type of the kind ${type.kind}`);
  }
}

function shortReference(
  name: string,
  argument: (at: number) => string,
  count: number,
  known: Declarations,
): string {
  if (name === "Field" || name === "AppendableField") return argument(1);
  if (name === "Readonly") return argument(0);
  if (name === "Record") return `{ [name]: ${argument(1)} }`;
  if (name === "Open") return "string";

  const { tsType, typeParams = [], methods = [] } = known.get(name)?.def ?? {};
  const aliased = tsType ?? methods.find((method) => method.name === "get")?.returnType;
  if (!aliased) return known.has(name) ? shortObject(propertiesOf(name, known)) : name;
  // Only the first two type parameters of a field bear on what it reads.
  const bound = typeParams.slice(0, Math.min(count, 2));
  const scope = Object.fromEntries(bound.map(({ name }, at) => [name, argument(at)]));
  return shortType(aliased, known, scope);
}

/** The properties of an interface, after those that it inherits. */
function propertiesOf(name: string, known: Declarations): Member[] {
  const { extends: bases = [], properties = [] } = known.get(name)?.def ?? {};
  const inherited = bases.flatMap(({ repr, value }) => {
    const [omittedFrom] = repr === "Omit" ? (value as { typeParams: TypeNode[] }).typeParams : [];
    return propertiesOf(omittedFrom?.repr ?? repr!, known);
  });
  return [...inherited, ...properties];
}

function shortObject(properties: readonly Member[]): string {
  const names = properties
    .filter(({ name }) => name !== "extensions")
    .map(({ name, optional }) => optional ? `${name}?` : name);
  const shown = names.length > MAX_PROPERTIES + 1
    ? [...names.slice(0, MAX_PROPERTIES), "…"]
    : names;
  return `{ ${shown.join(", ")} }`;
}
