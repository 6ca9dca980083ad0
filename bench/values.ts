const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** A flat, unhashed, non-interned copy, as a server makes of the bytes that it receives. */
export function offTheWire(text: string): string {
  return decoder.decode(encoder.encode(text));
}

/** A different 32-bit number for every `n`, in no order that a branch predictor could learn. */
export function scramble(n: number): number {
  n = Math.imul(n ^ n >>> 16, 0x45d9f3b);
  n = Math.imul(n ^ n >>> 16, 0x45d9f3b);
  return (n ^ n >>> 16) >>> 0;
}

/** Eight hex digits, different for every `n`. */
export function id(n: number): string {
  return scramble(n).toString(16).padStart(8, "0");
}

/** One of the choices. Another `salt` gives an independent pick. */
export function pick<Choice>(n: number, choices: readonly Choice[], salt = 0): Choice {
  return choices[scramble(scramble(n) + salt) % choices.length]!;
}

/** An HTTP date in 2024 or 2025. */
export function pastDate(n: number): string {
  return new Date(Date.UTC(2024, 0) + scramble(n) % 60_000_000 * 1000).toUTCString();
}
