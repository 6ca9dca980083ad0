import { EMPTY } from "../../encoding/data.ts";
import { parseDecimal } from "../../encoding/numbers.ts";
import { addParameter, collectParameters, type Params } from "../../encoding/parameters.ts";
import { ignore, repair, type Report } from "../../encoding/problem.ts";
import {
  COMMA,
  DOT,
  EQUALS,
  findDelimiter,
  peek,
  SEMICOLON,
  skip,
  SLASH,
  SPACE,
  TOKEN,
  ZERO,
} from "../../encoding/scanner.ts";

/** Weights are kept in thousandths, which is all the precision that they have. */
export const FULL_WEIGHT = 1000;

const LOWER_Q = 0x71;

/**
 * Steps through a list of `value; a=b; q=0.5`. It slices nothing for a usual member, so negotiation
 * can run on it without building the list.
 */
export class WeightedScanner {
  readonly text: string;
  /** Where the member's value starts and ends, and where its slash is (-1 if it has none). */
  start = 0;
  end = 0;
  slash = -1;
  weight = FULL_WEIGHT;
  params: Params = EMPTY;
  #at = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** The member's value, as it was spelt. */
  value(): string {
    return this.text.slice(this.start, this.end);
  }

  /** Moves to the next well-formed member, if there is one. */
  next(report?: Report): boolean {
    const { text } = this;
    for (let at = this.#at; (at = skip(text, at, SPACE)) < text.length; at++) {
      const start = this.start = at;
      at = skip(text, at, TOKEN);
      this.slash = peek(text, at) === SLASH ? at : -1;
      if (this.slash >= 0) at = skip(text, at + 1, TOKEN);
      this.end = at;
      this.weight = FULL_WEIGHT;
      this.params = EMPTY;

      if (peek(text, at) === SEMICOLON) at = this.#readUsualWeight(at);
      let isUsable = this.end > start;
      if (at < text.length && text.charCodeAt(at) !== COMMA) {
        at = findDelimiter(text, this.end, COMMA);
        isUsable &&= this.#readParameters(text.slice(this.end, at), report);
      }
      if (isUsable) {
        this.#at = at + 1;
        return true;
      }
      if (at > start) ignore(report, "a value, then parameters and a weight from 0 to 1");
    }
    return false;
  }

  /** Reads `;q=0.8`, which is nearly all that clients send, and gives the position after it. */
  #readUsualWeight(semicolon: number): number {
    const { text } = this;
    if (
      peek(text, semicolon + 1) !== LOWER_Q || peek(text, semicolon + 2) !== EQUALS ||
      peek(text, semicolon + 3) !== ZERO || peek(text, semicolon + 4) !== DOT
    ) return semicolon;
    let at = semicolon + 5;
    let weight = 0;
    for (let place = 100; place > 0; place = place / 10 | 0, at++) {
      const digit = peek(text, at) - ZERO;
      if (digit < 0 || digit > 9) break;
      weight += digit * place;
    }
    this.weight = weight;
    return at;
  }

  #readParameters(text: string, report?: Report): boolean {
    this.weight = FULL_WEIGHT;
    const start = skip(text, 0, SPACE);
    if (start < text.length && peek(text, start) !== SEMICOLON) return false;

    const all = collectParameters(text, start, 0, report) as Params | undefined;
    let params: Record<string, string> | undefined;
    for (const name in all) if (name !== "q") params = addParameter(params, name, all[name]!);
    this.params = params ?? EMPTY;
    if (all?.q === undefined) return true;

    const q = parseDecimal(all.q.replace(/\.$/, ""));
    if (q === undefined) return false;
    if (report && !/^(?:0(?:\.\d{0,3})?|1(?:\.0{0,3})?)$/.test(all.q)) {
      repair(report, "a weight from 0 to 1 with at most three decimals");
    }
    this.weight = toWeight(Math.min(q, 1));
    return true;
  }
}

/** A q-value in thousandths. A tiny one is not rounded down to a refusal. */
export function toWeight(q: number): number {
  return q && Math.max(1, Math.round(q * FULL_WEIGHT));
}
