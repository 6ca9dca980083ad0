// JSON, with the line of a syntax error, which `JSON.parse` does not always give.

import { InputError, type Line } from "./lines.ts";

export function parseJson(lines: Line[]): unknown {
  const textOf = (count: number): string =>
    lines.slice(0, count).map(({ text }) => text).join("\n");
  try {
    return JSON.parse(textOf(lines.length));
  } catch {
    // The line at fault is the first that makes the text wrong, and not merely unfinished.
    let [good, bad] = [0, lines.length + 1];
    while (bad - good > 1) {
      const middle = (good + bad) >> 1;
      if (isWrong(textOf(middle))) bad = middle;
      else good = middle;
    }
    const line = lines[bad - 1] ?? lines.findLast(({ text }) => text)!;
    const cause = bad > lines.length ? "the JSON ends too soon" : "this is not valid JSON";
    throw new InputError(line.number, cause);
  }
}

function isWrong(json: string): boolean {
  const text = json.trimEnd();
  try {
    JSON.parse(text);
    return false;
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = Number(/at position (\d+)/.exec(message)?.[1] ?? -1);
    return position < text.length && !message.includes("end of JSON input");
  }
}
