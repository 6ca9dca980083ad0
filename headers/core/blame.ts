import { type HeaderError, refuse } from "../../encoding/base/problem.ts";

/** Throws an error from a codec, or from input of the wrong shape, as the field's own. */
export function blame(name: string, error: unknown): never {
  const { field, problems, message = `${error}` }: Partial<HeaderError> = error ?? {};
  if (field === name) throw error;
  return refuse(message, problems?.[0]?.code, name);
}
