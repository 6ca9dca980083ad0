import { createRecord, EMPTY, freeze } from "../../internal/data.ts";
import { expectText } from "../../internal/expect.ts";
import { decodeBase64 } from "../text/base64.ts";
import { decodeBytes, toBytes } from "../text/bytes.ts";
import { unescapeBytes } from "../text/percent.ts";
import { unescape } from "../text/quoting.ts";
import {
  AT,
  BACKSLASH,
  CLOSE_PAREN,
  COLON,
  COMMA,
  DASH,
  DIGIT,
  DOT,
  EQUALS,
  OPEN_PAREN,
  peek,
  PERCENT,
  QUESTION,
  QUOTE,
  QUOTED_TEXT,
  SEMICOLON,
  skip,
  SP,
  TAB,
} from "../text/scanner.ts";
import { FRACTION_DIGITS, INTEGER_DIGITS, keyEnd, tokenEnd, WHOLE_DIGITS } from "./characters.ts";
import type {
  StructuredBareItem,
  StructuredDictionary,
  StructuredItem,
  StructuredList,
  StructuredMember,
  StructuredParams,
} from "./types.ts";

const TRUE: StructuredBareItem = /* @__PURE__ */ freeze({ type: "boolean", value: true });

/**
 * Implements RFC 9651 section 4.2. A syntax error jumps to the end of the text, which ends every
 * loop.
 */
export class Parser {
  readonly #text: string;
  #at = 0;
  /** The index of the first syntax error. */
  errorAt: number | undefined;
  /** The dictionary or parameter keys that a later duplicate overwrote. */
  repeatedKeys: string[] | undefined;

  constructor(text: string) {
    this.#text = expectText(text);
    this.#skipSpaces();
  }

  /** Returns the result if the whole text was valid. */
  finish<Result>(result: Result): Result | undefined {
    this.#skipSpaces();
    if (!this.#isAtEnd()) this.#fail();
    return this.errorAt === undefined ? freeze(result) : undefined;
  }

  list(): StructuredList {
    const members: StructuredMember[] = [];
    for (let hasMore = !this.#isAtEnd(); hasMore; hasMore = this.#nextMember()) {
      members.push(this.#member());
    }
    return members;
  }

  dictionary(): StructuredDictionary {
    const members = createRecord<StructuredMember>();
    for (let hasMore = !this.#isAtEnd(); hasMore; hasMore = this.#nextMember()) {
      const key = this.#key(members);
      members[key] = this.#take(EQUALS) ? this.#member() : this.item(TRUE);
    }
    return members;
  }

  item({ type, value }: StructuredBareItem = this.#bareItem()): StructuredItem {
    return freeze({ type, value, params: this.#params() }) as StructuredItem;
  }

  #nextMember(): boolean {
    this.#skipWhitespace();
    if (!this.#take(COMMA)) return false;
    this.#skipWhitespace();
    return true;
  }

  #member(): StructuredMember {
    if (!this.#take(OPEN_PAREN)) return this.item();
    const items: StructuredItem[] = [];
    for (
      this.#skipSpaces();
      this.errorAt === undefined && !this.#take(CLOSE_PAREN);
      this.#skipSpaces()
    ) {
      items.push(this.item());
      if (this.#peek() !== SP && this.#peek() !== CLOSE_PAREN) this.#fail();
    }
    return freeze({ type: "innerList", value: freeze(items), params: this.#params() });
  }

  #params(): StructuredParams {
    if (this.#peek() !== SEMICOLON) return EMPTY;
    const params = createRecord<StructuredBareItem>();
    while (this.#take(SEMICOLON)) {
      this.#skipSpaces();
      const key = this.#key(params);
      params[key] = this.#take(EQUALS) ? freeze(this.#bareItem()) : TRUE;
    }
    return freeze(params);
  }

  #key(earlier: Readonly<Record<string, unknown>>): string {
    const key = this.#takeTo(keyEnd(this.#text, this.#at));
    if (earlier[key] !== undefined) {
      this.repeatedKeys ??= [];
      this.repeatedKeys.push(key);
    }
    return key;
  }

  #bareItem(): StructuredBareItem {
    if (this.#take(QUOTE)) return { type: "string", value: this.#string() };
    if (this.#take(QUESTION)) {
      const digit = this.#takeTo(this.#at + 1);
      return digit === "0" || digit === "1"
        ? { type: "boolean", value: digit === "1" }
        : this.#fail();
    }
    if (this.#take(COLON)) {
      const bytes = decodeBase64(this.#takeUntil(":"));
      return bytes === undefined ? this.#fail() : { type: "bytes", value: toBytes(bytes) };
    }
    if (this.#take(AT)) {
      const seconds = this.#number();
      return seconds.type === "integer" ? { type: "date", value: seconds.value } : this.#fail();
    }
    if (this.#take(PERCENT)) return this.#displayString();
    const end = tokenEnd(this.#text, this.#at);
    return end > this.#at ? { type: "token", value: this.#takeTo(end) } : this.#number();
  }

  #number(): StructuredBareItem {
    const sign = this.#take(DASH) ? -1 : 1;
    const whole = this.#takeTo(skip(this.#text, this.#at, DIGIT));
    // `|| 0` turns -0 into 0.
    if (!this.#take(DOT)) {
      return whole.length > INTEGER_DIGITS
        ? this.#fail()
        : { type: "integer", value: sign * Number(whole) || 0 };
    }
    const fraction = this.#takeTo(skip(this.#text, this.#at, DIGIT));
    if (whole.length > WHOLE_DIGITS || fraction.length > FRACTION_DIGITS) return this.#fail();
    return { type: "decimal", value: sign * Number(`${whole}.${fraction}`) || 0 };
  }

  #string(): string {
    const start = this.#at;
    let isEscaped = false;
    for (;;) {
      this.#at = skip(this.#text, this.#at, QUOTED_TEXT);
      if (!this.#take(BACKSLASH)) break;
      isEscaped = true;
      if (!this.#take(QUOTE) && !this.#take(BACKSLASH)) this.#fail();
    }
    const inside = this.#text.slice(start, this.#at);
    if (!this.#take(QUOTE)) this.#fail();
    return isEscaped ? unescape(inside) : inside;
  }

  #displayString(): StructuredBareItem {
    if (!this.#take(QUOTE)) return this.#fail();
    const escaped = this.#takeUntil('"');
    const value = /[^ -~]|%(?![\da-f]{2})/.test(escaped)
      ? undefined
      : decodeBytes(unescapeBytes(escaped));
    return value === undefined ? this.#fail() : { type: "displayString", value };
  }

  #peek(): number {
    return peek(this.#text, this.#at);
  }

  #take(code: number): boolean {
    if (this.#peek() !== code) return false;
    this.#at++;
    return true;
  }

  #skipSpaces(): void {
    while (this.#peek() === SP) this.#at++;
  }

  #skipWhitespace(): void {
    while (this.#peek() === SP || this.#peek() === TAB) this.#at++;
  }

  #isAtEnd(): boolean {
    return this.#at >= this.#text.length;
  }

  /** Consumes and returns the text up to `end`. It is a syntax error if that is empty. */
  #takeTo(end: number): string {
    const taken = this.#text.slice(this.#at, end);
    if (taken) this.#at = end;
    else this.#fail();
    return taken;
  }

  /**
   * Consumes the text up to and including the next `closer`, and returns it without the `closer`.
   */
  #takeUntil(closer: string): string {
    const start = this.#at;
    const end = this.#text.indexOf(closer, start);
    if (end < 0) this.#fail();
    else this.#at = end + 1;
    return this.#text.slice(start, end);
  }

  /** Records a syntax error, and returns a placeholder that never reaches the caller. */
  #fail(): StructuredBareItem {
    this.errorAt ??= this.#at;
    this.#at = this.#text.length;
    return TRUE;
  }
}

/**
 * Parses a structured item. Returns `undefined` if the text is invalid.
 * @see https://www.rfc-editor.org/rfc/rfc9651#section-4.2.3
 *
 * @example
 * ```ts
 * import { parseStructuredItem } from "@fieldwork/headers/encoding";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(parseStructuredItem("1.0"), { type: "decimal", value: 1, params: {} });
 * ```
 */
export function parseStructuredItem(
  text: string,
): StructuredItem | undefined {
  const parser = new Parser(text);
  return parser.finish(parser.item());
}

/**
 * Parses a structured list. Returns `undefined` if any part of the text is invalid.
 * @see https://www.rfc-editor.org/rfc/rfc9651#section-4.2.1
 *
 * @example
 * ```ts
 * import { parseStructuredList } from "@fieldwork/headers/encoding";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(parseStructuredList('tea, "rum"')?.map(({ type }) => type), ["token", "string"]);
 * ```
 */
export function parseStructuredList(
  text: string,
): StructuredList | undefined {
  const parser = new Parser(text);
  return parser.finish(parser.list());
}

/**
 * Parses a structured dictionary. Returns `undefined` if any part of the text is invalid.
 * @see https://www.rfc-editor.org/rfc/rfc9651#section-4.2.2
 *
 * @example
 * ```ts
 * import { parseStructuredDictionary } from "@fieldwork/headers/encoding";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(parseStructuredDictionary("u=2, i")?.u, { type: "integer", value: 2, params: {} });
 * ```
 */
export function parseStructuredDictionary(
  text: string,
): StructuredDictionary | undefined {
  const parser = new Parser(text);
  return parser.finish(parser.dictionary());
}

/** Returns the keys that are repeated in a valid dictionary or in its parameters. */
export function repeatedKeys(text: string): readonly string[] {
  const parser = new Parser(text);
  parser.dictionary();
  return parser.repeatedKeys ?? [];
}
