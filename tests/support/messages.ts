// Messages and wire text that behave the same on every runtime.
import type { HeadersWriter } from "../../mod.ts";

/** A request with some fields. It is a plain object, since `Request` refuses TRACE and CONNECT. */
export function request(
  fields: Record<string, string> = {},
  method = "GET",
): { method: string; headers: Headers } {
  return { method, headers: new Headers(fields) };
}

/** The least that a field can be read from. Unlike `Headers`, it holds any text on any runtime. */
export function reader(fields: Record<string, string>): { get(name: string): string | undefined } {
  return { get: (name) => fields[name.toLowerCase()] };
}

/** The least that a field can be written to, with a line for each `append`. It too holds any text. */
export function store(fields: Record<string, string> = {}): HeadersWriter {
  const lines = new Map(Object.entries(fields).map(([name, text]) => [name.toLowerCase(), [text]]));
  const linesOf = (name: string) => lines.get(name.toLowerCase());
  return {
    get: (name) => linesOf(name)?.join(", "),
    getSetCookie: () => linesOf("set-cookie") ?? [],
    set: (name, text) => lines.set(name.toLowerCase(), [text]),
    append: (name, text) => lines.set(name.toLowerCase(), [...linesOf(name) ?? [], text]),
    delete: (name) => lines.delete(name.toLowerCase()),
  };
}

/** Headers that refuse every change, as those of a fetched response do in Deno and workerd. */
export function immutableHeaders(fields: Record<string, string> = {}): Headers {
  const refuse = (...args: string[]) => {
    throw new TypeError(`cannot change ${args.join(": ")}`);
  };
  return Object.assign(new Headers(fields), { set: refuse, append: refuse, delete: refuse });
}

/** The UTF-8 of some text with one character for each byte, as Deno and Bun present it. */
export function asBytes(text: string): string {
  return String.fromCharCode(...new TextEncoder().encode(text));
}
