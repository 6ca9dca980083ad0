import { closingParenthesis, readComment } from "../../encoding/comment.ts";
import { deepFreeze, type Draft, freeze } from "../../encoding/data.ts";
import { ignore, type Report } from "../../encoding/problem.ts";
import { formatToken, isToken } from "../../encoding/quoting.ts";
import { OPEN, peek, skip, SPACE } from "../../encoding/scanner.ts";
import type { Field } from "../field.ts";
import { textField } from "../kinds/text.ts";

/** A piece of software, or a protocol. */
export interface Product {
  /** Its name. */
  readonly name: string;
  /** Its version. */
  readonly version?: string;
}

/** A {@linkcode Product} with what was said of it. */
export interface CommentedProduct extends Product {
  /** The comment after it, without the parentheses; several are joined by `"; "`. */
  readonly comment?: string;
}

function splitProduct(text: string): Product {
  const slash = text.indexOf("/");
  return slash < 0
    ? { name: text }
    : { name: text.slice(0, slash), version: text.slice(slash + 1) };
}

/** Reads `name[/version]`, both tokens. */
export function parseProduct(text: string, report?: Report): Product | undefined {
  const product = splitProduct(text);
  return isToken(product.name) && isToken(product.version ?? "1")
    ? freeze(product)
    : ignore(report, "name or name/version");
}

/** Writes `name[/version]`. */
export function formatProduct({ name, version }: Product): string {
  return formatToken(name, "the name") +
    (version === undefined ? "" : `/${formatToken(version, "the version")}`);
}

/**
 * Splits the text of User-Agent or Server into products. A comment before any product has an empty name.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-10.1.5
 *
 * @example
 * ```ts
 * import { parseProducts } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(parseProducts("Apache/2.4.6 (CentOS) PHP"), [
 *   { name: "Apache", version: "2.4.6", comment: "CentOS" },
 *   { name: "PHP" },
 * ]);
 * ```
 */
export function parseProducts(text: string | undefined = ""): readonly CommentedProduct[] {
  const products: Draft<CommentedProduct>[] = [];
  for (let at = 0; (at = skip(text, at, SPACE)) < text.length;) {
    const start = at;
    if (peek(text, at) === OPEN) {
      if (!products.length) products.push({ name: "" });
      const last = products.at(-1)!;
      const comment = readComment(text, start, at = closingParenthesis(text, at));
      last.comment = last.comment === undefined ? comment : `${last.comment}; ${comment}`;
      at++;
    } else {
      at += text.slice(at).search(/[\t\n\r (]|$/);
      products.push(splitProduct(text.slice(start, at)));
    }
  }
  return deepFreeze(products as CommentedProduct[]);
}

/**
 * The client's software. `parseProducts` splits it.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-10.1.5
 *
 * @example
 * ```ts
 * import { UserAgent } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(UserAgent.get(new Headers({ "user-agent": "curl/8.5.0" })), "curl/8.5.0");
 * ```
 */
export const UserAgent: Field<"User-Agent", string> = /* @__PURE__ */ textField("User-Agent");

/**
 * The origin server's software. `parseProducts` splits it.
 * @see https://www.rfc-editor.org/rfc/rfc9110#section-10.2.4
 *
 * @example
 * ```ts
 * import { Server } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Server.entry("nginx/1.27.0"), ["Server", "nginx/1.27.0"]);
 * ```
 */
export const Server: Field<"Server", string> = /* @__PURE__ */ textField("Server");
