// The specification of each field, as the `@see` of its JSDoc gives it.

import * as library from "../mod.ts";
import { type Declaration, exportsOf } from "./api.ts";

/** The first address that a declaration's `@see` names. */
export function specLink({ jsDoc }: Declaration): string | undefined {
  return /https:\S+/.exec(jsDoc?.tags?.find(({ kind }) => kind === "see")?.doc ?? "")?.[0];
}

/** The address for each built-in and extra field, by its name in lower case. */
export async function specLinks(): Promise<Record<string, string>> {
  const names = new Map<unknown, string>(
    [...library.fields, ...library.extraFields].map((field) => [field, field.name.toLowerCase()]),
  );
  const links: Record<string, string> = {};
  for (const { name: exportName, declarations } of await exportsOf("mod.ts")) {
    const name = names.get(Reflect.get(library, exportName));
    const link = declarations.map(specLink).find(Boolean);
    if (name && link) links[name] = link;
  }
  return links;
}
