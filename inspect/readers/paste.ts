// What comes along when header text is copied from a terminal, a document or a browser.

import { knownField } from "../known_fields.ts";
import { opensBlock } from "./curl.ts";
import type { Line } from "./lines.ts";
import { isStartLine } from "./message.ts";

/** The command that is often pasted along with its output, with or without a shell's prompt. */
const COMMAND = /^\s*(?:[$%❯] |PS [^>]*> |[\w.-]+@[\w.-]+[: ][^$#%]*[$#%] |curl(?:\.exe)? +[^\s:])/;

/** A line that opens or closes a block of code in Markdown, perhaps with a language's name. */
const FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,})/;

/** Under X-Client-Data, Chrome shows "Decoded:" and then a protobuf message. */
const DECODED = /^Decoded:\s*message \w+ \{/;
const PROTOBUF = /^\s*(?:message \w+ \{|\/\/|repeated \w+ \w+ =|\}$)/;

/** The lines from the first that is neither blank nor a command, without their common indentation. */
export function withoutMargins(lines: readonly Line[]): Line[] {
  const start = lines.findIndex(({ text }, at) =>
    text && !COMMAND.test(text) && !lines[at - 1]?.text.endsWith(" \\")
  );
  if (start < 0) return [];
  // Text from a mail or a Markdown file is indented as a whole; more indentation folds a line.
  const indent = /^\s*/.exec(lines[start]!.text)![0];
  return lines.slice(start).map((line) =>
    indent && line.text.startsWith(indent)
      ? { ...line, text: line.text.slice(indent.length) }
      : line
  );
}

/**
 * Of Markdown, the blocks of code that hold header text, without the prose around them. Any other
 * text is one piece. A fence that comes after header text is in a body, or closes the paste.
 */
export function unfence(lines: readonly Line[]): (readonly Line[])[] {
  const opening = lines.findIndex((line) => FENCE.test(line.text) || isHeaderText(line));
  if (!FENCE.test(lines[opening]?.text ?? "")) return [withoutClosingFence(lines)];
  const blocks = fencedBlocks(lines).filter((block) => block.some(({ text }) => text));
  const wanted = blocks.filter((block) => block.some(isHeaderText));
  if (wanted.length) return wanted;
  return blocks.length ? blocks : [lines.slice(0, opening)];
}

function withoutClosingFence(lines: readonly Line[]): readonly Line[] {
  const last = lines.findLastIndex(({ text }) => text);
  const isAfterText = Boolean(lines[last - 1]?.text);
  return isAfterText && FENCE.test(lines[last]!.text) ? lines.slice(0, last) : lines;
}

function fencedBlocks(lines: readonly Line[]): Line[][] {
  const blocks: Line[][] = [];
  let openFence: string | undefined;
  for (const line of lines) {
    const fence = FENCE.exec(line.text)?.[1];
    if (openFence && fence?.startsWith(openFence)) {
      openFence = undefined;
    } else if (openFence) {
      blocks.at(-1)!.push(line);
    } else if (fence) {
      openFence = fence;
      blocks.push([]);
    }
  }
  return blocks;
}

/** Whether a line can hardly be prose, or code in some language. */
function isHeaderText(line: Line): boolean {
  const text = line.text.trim();
  if (isStartLine(text) || opensBlock({ ...line, text })) return true;
  const name = /^[\w-]+(?=: |$)/.exec(text)?.[0] ?? "";
  return /^x-/i.test(name) || knownField(name) !== undefined || /"headers": *\[/.test(text);
}

/** The lines without Chrome's explanation of X-Client-Data, which was never sent. */
export function withoutDecodedBlocks(lines: readonly Line[]): Line[] {
  const kept: Line[] = [];
  let isInBlock = false;
  for (const [at, line] of lines.entries()) {
    const isBlank = !line.text;
    if (isInBlock && (isBlank || PROTOBUF.test(line.text))) continue;
    isInBlock = startsDecodedBlock(lines, at);
    if (!isInBlock) {
      kept.push(line);
      continue;
    }
    const value = line.text.slice(0, line.text.indexOf("Decoded:")).trimEnd();
    if (value) kept.push({ ...line, text: value });
    // A blank line before the block would end the fields.
    else if (kept.at(-1)?.text === "") kept.pop();
  }
  return kept;
}

function startsDecodedBlock(lines: readonly Line[], at: number): boolean {
  const { text } = lines[at]!;
  if (!text.includes("Decoded:")) return false;
  const following = lines.slice(at + 1, at + 3).map((line) => line.text);
  return DECODED.test([text.slice(text.indexOf("Decoded:")), ...following].join(" "));
}
