// Header blocks as they are on the wire: curl -i, -I and -IL, and a browser's "copy headers".

import type { Line } from "./lines.ts";
import { isStartLine, type Message, toMessage } from "./message.ts";

export function readBlocks(lines: readonly Line[]): Message[] {
  const messages: Message[] = [];
  for (const block of splitBlocks(lines)) {
    const [{ text, number }] = block;
    const previous = messages.at(-1);
    // Only a message with a start line can have a body; copied fields never come with one.
    if (previous && isStartLine(previous.start ?? "") && !isStartLine(text)) {
      previous.bodyLine = number;
      break;
    }
    messages.push(toMessage(block));
  }
  return messages;
}

type Block = [Line, ...Line[]];

function splitBlocks(lines: readonly Line[]): Block[] {
  const blocks: Block[] = [];
  let block: Block | undefined;
  for (const line of lines) {
    if (!line.text) {
      block = undefined;
    } else if (block && !isStartLine(line.text)) {
      block.push(line);
    } else {
      block = [line];
      blocks.push(block);
    }
  }
  return blocks;
}
