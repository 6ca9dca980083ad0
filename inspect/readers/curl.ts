// What curl writes to standard error: the transcript of -v, and the progress meter.

import { InputError } from "./input.ts";
import type { Line } from "./lines.ts";
import { isStartLine, type Message, toMessage } from "./message.ts";

const METER_TITLE = /^ +(?:% Total +% Received|Dload +Upload) .*/;
/**
 * The meter redraws itself after a CR, which a paste has lost, and the next line of the transcript
 * follows it directly. Its first columns are a percentage, a size and a percentage.
 */
const METER = /^\r?(?=[ \d]{2}\d +[\d.]+[kMGTP]? +\d+ )[ \d:.kMGTPdh-]{71}[\r \d:.kMGTPdh-]*/;

/** The time, from --trace-time, and the ids of the transfer and its connection, from --trace-ids. */
const STAMP = /^(?:\d\d:\d\d:\d\d\.\d+ )?(?:\[(\d+|x)-(?:\d+|x)\] )?/;

/** What -vvv, --trace and --trace-ascii write in the place of marked lines. */
const DUMP = /^(?:=> Send|<= Recv) (?:header|(?:SSL )?data), \d+ bytes|^== Info: /;

const NEW_CONNECTION = /^\s*Trying /;
const TLS = /^\s*Trying \S+:443\b|^(?:SSL connection|ALPN|TLSv?\s?1|schannel:|Server certificate)/;

/** A line of a transcript. `>` marks what was sent, `<` what was received, the rest curl's remarks. */
interface MarkedLine extends Line {
  readonly mark: string | undefined;
  readonly transferId: string | undefined;
}

/** One URL of the command line, with its redirects. With --parallel, their lines are interleaved. */
interface Transfer {
  readonly messages: Message[];
  /** The block that is being read. Between blocks is the body, where a line may be anything. */
  block?: MarkedLine[] | undefined;
  /** Of the connection that was made for the next request, if one was. */
  newScheme?: string | undefined;
  /** Of the last connection to each host, which any transfer may use again. */
  readonly schemes: Map<string, string>;
}

export function withoutProgress(line: Line): Line {
  return { ...line, text: line.text.replace(METER_TITLE, "").replace(METER, "") };
}

/** Whether a line is one by which curl -v starts a request or a response. */
export function opensBlock(line: Line): boolean {
  return isOpening(toMarked(line));
}

/** A transcript inside the body of a curl -i is not one. */
export function isTranscript(lines: readonly Line[]): boolean {
  const first = toMarked(lines[0]!);
  if (isStartLine(lines[0]!.text)) return false;
  return first.mark === "*" || DUMP.test(first.text) || lines.some(opensBlock);
}

/** The messages of each transfer in turn, so that each response follows its request. */
export function readTranscript(lines: readonly Line[]): Message[] {
  const transfers = new Map<string | undefined, Transfer>();
  const schemes = new Map<string, string>();
  let transferId: string | undefined;
  for (const line of lines.map(toMarked)) {
    if (line.mark) transferId = line.transferId;
    const transfer = transfers.get(transferId) ?? { messages: [], schemes };
    transfers.set(transferId, transfer);
    takeLine(transfer, line);
  }
  const messages = [...transfers.values()].flatMap((transfer) => {
    closeBlock(transfer);
    return transfer.messages;
  });
  return messages.length ? messages : refuseWithoutMessages(lines);
}

function takeLine(transfer: Transfer, line: MarkedLine): void {
  const { mark, text } = line;
  if (isOpening(line)) {
    closeBlock(transfer);
    transfer.block = [line];
  } else if (mark === "*") {
    if (TLS.test(text)) transfer.newScheme = "https";
    else if (NEW_CONNECTION.test(text)) transfer.newScheme = "http";
  } else if (mark === "<" || mark === ">") {
    if (text) transfer.block?.push(line);
    else closeBlock(transfer);
  } else if (!mark && text) {
    transfer.block?.push(line);
  }
}

function closeBlock(transfer: Transfer): void {
  const { block, newScheme, schemes } = transfer;
  if (!block) return;
  const message = toMessage(withoutEchoes(block), (host) => {
    if (newScheme) schemes.set(host, newScheme);
    return schemes.get(host);
  });
  transfer.messages.push(message);
  transfer.block = undefined;
  if (message.method) transfer.newScheme = undefined;
}

/** With -i or -I each line is printed twice. Any other unmarked text would be lost from a field. */
function withoutEchoes(block: readonly MarkedLine[]): Line[] {
  const marked = block.filter(({ mark }) => mark);
  const texts = new Set(marked.map(({ text }) => text));
  const stray = block.find(({ text }) => !texts.has(text));
  if (!stray) return marked;
  throw new InputError(stray.number, 'expected "<", ">" or "*" at the start; was it wrapped?');
}

function refuseWithoutMessages(lines: readonly Line[]): never {
  const dump = lines.find((line) => DUMP.test(toMarked(line).text));
  if (dump) {
    throw new InputError(
      dump.number,
      "this is the dump of curl -vvv or --trace, which cuts lines and hides bytes; use curl -v",
    );
  }
  const last = lines.findLast(({ text }) => text)!;
  throw new InputError(last.number, "this output of curl -v ends before any request or response");
}

function isOpening({ mark, text }: MarkedLine): boolean {
  return (mark === "<" || mark === ">") && isStartLine(text);
}

function toMarked(line: Line): MarkedLine {
  const [stamp, transferId] = STAMP.exec(line.text)!;
  const text = line.text.slice(stamp.length);
  const mark = /^[<>*{}](?= |$)/.exec(text)?.[0];
  return { ...line, mark, transferId, text: mark ? text.slice("< ".length) : text };
}
