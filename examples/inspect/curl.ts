// What curl writes to standard error: the transcript of -v, and the progress meter.

import { InputError, type Line } from "./lines.ts";
import { isStartLine, type Message, toMessage } from "./message.ts";

const METER_TITLE = /^ +(?:% Total +% Received|Dload +Upload) .*/;
/** The meter redraws itself after a CR, and the next line of the transcript follows it directly. */
const METER = /^(?:\r[ \d][ \d:.kMGTPdh-]{70,})+/;

/** The time and the transfer's id, from --trace-time or -vv. */
const STAMP = /^\d\d:\d\d:\d\d\.\d+ (?:\[[\dx]+-[\dx]+\] )?/;

export function withoutProgress({ number, text }: Line): Line {
  return { number, text: text.replace(METER_TITLE, "").replace(METER, "") };
}

/** A transcript inside the body of a curl -i is not one. */
export function isTranscript(lines: Line[]): boolean {
  const { text } = lines[0]!;
  return !isStartLine(text) && (split(text).mark === "*" || lines.some(opensBlock));
}

export function readTranscript(lines: Line[]): Message[] {
  const blocks: Line[][] = [];
  let block: Line[] | undefined;
  for (const line of lines) {
    const { mark, text } = split(line.text);
    if (opensBlock(line)) blocks.push(block = []);
    // Between blocks is the body, in which a line may start with anything.
    if (!block) continue;
    if (mark === "<" || mark === ">") {
      if (text) block.push({ number: line.number, text });
      else block = undefined;
    } else if (!mark && text && !block.some((seen) => seen.text === text)) {
      // With -i or -I each line is printed twice. Any other text would be lost from a field.
      throw new InputError(line.number, 'expected "<", ">" or "*" at the start; was it wrapped?');
    }
  }
  if (blocks.length) return blocks.map(toMessage);
  const last = lines.findLast(({ text }) => text)!;
  throw new InputError(last.number, "this output of curl -v ends before any request or response");
}

function opensBlock(line: Line): boolean {
  const { mark, text } = split(line.text);
  return (mark === "<" || mark === ">") && isStartLine(text);
}

/** `>` marks what was sent, `<` what was received, and `*`, `{` and `}` curl's own remarks. */
function split(line: string): { mark: string | undefined; text: string } {
  const text = line.replace(STAMP, "");
  const mark = /^[<>*{}](?= |$)/.exec(text)?.[0];
  return { mark, text: mark ? text.slice(2) : text };
}
