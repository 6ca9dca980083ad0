// The page's start-up file: it ties the controls to the readers and the views.

import type { Problem } from "../../mod.ts";
import { printable } from "../printable.ts";
import { InputError, readBytes } from "../readers/input.ts";
import type { Message } from "../readers/message.ts";
import { readMessages } from "../readers/read.ts";
import { type Findings, problemsOf } from "../report.ts";
import { describeFindings } from "../summary.ts";
import { resultsView } from "./results_view.ts";

const EXAMPLE = `HTTP/1.1 200 OK
Content-Type: text/html; charset=utf-8
Cache-Control: max-age=600, s-maxage=86400, stale-while-revalidate=60
ETag: 33a64df5
Content-Security-Policy: default-src self; img-src *
Strict-Transport-Security: max-age=86400; preload
Vary: Accept-Encoding
`;

/** How long typing must pause before the text is read. */
const PAUSE_MILLISECONDS = 150;
/** Between so many messages, the browser gets to draw and to take input. */
const MESSAGES_AT_A_TIME = 500;

const text = document.querySelector<HTMLTextAreaElement>("#text")!;
const picker = document.querySelector<HTMLInputElement>("#file")!;
const advice = document.querySelector<HTMLInputElement>("#advice")!;
const status = document.querySelector("#status")!;
const results = document.querySelector("#results")!;

/** The file that is shown in the place of the text. */
let file: File | undefined;
/** Aborted when newer input makes the work on the older useless. */
let work = new AbortController();

async function update(delay = 0): Promise<void> {
  work.abort();
  work = new AbortController();
  const { signal } = work;
  const source = file ? `${file.name}: ` : "";
  try {
    if (file) show(`Reading ${file.name}…`);
    await pause(delay, signal);
    if (!file && !text.value.trim()) return show("");
    const input = file ? await readBytes(file) : text.value;
    const findings = await findProblems(readMessages(input), signal);
    show(source + describeFindings(findings), resultsView(findings));
  } catch (error) {
    if (signal.aborted) return;
    show(`This cannot be read: ${source}${(error as Error).message}`);
    status.className = "error";
    // A DOMException is from a file that has gone, or is a folder. Anything else is our own fault.
    if (!(error instanceof InputError || error instanceof DOMException)) throw error;
  }
}

async function findProblems(messages: readonly Message[], signal: AbortSignal): Promise<Findings> {
  const findings = new Map<Message, Problem[]>();
  for (const message of messages) {
    if (findings.size % MESSAGES_AT_A_TIME === 0) await pause(0, signal);
    findings.set(message, problemsOf(message, advice.checked));
  }
  return findings;
}

async function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  signal.throwIfAborted();
}

function show(statusText: string, ...view: Node[]): void {
  status.textContent = printable(statusText);
  status.className = "";
  results.replaceChildren(...view);
}

function useText(value: string): void {
  file = undefined;
  text.value = value;
  update();
}

function useFile(chosen: File | undefined): void {
  if (!chosen) return;
  file = chosen;
  text.value = "";
  update();
}

function onClick(selector: string, listener: () => void): void {
  document.querySelector(selector)!.addEventListener("click", listener);
}

onClick("#open", () => picker.click());
onClick("#example", () => useText(EXAMPLE));
onClick("#clear", () => {
  useText("");
  text.focus();
});
advice.addEventListener("change", () => update());
text.addEventListener("input", () => {
  file = undefined;
  update(PAUSE_MILLISECONDS);
});
picker.addEventListener("change", () => {
  useFile(picker.files?.[0]);
  // Or choosing the same file again, after it was edited, would do nothing.
  picker.value = "";
});

// Dragged text is left to the browser, which puts it into the text area.
document.addEventListener("dragover", (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dragging");
});
document.addEventListener("dragleave", () => document.body.classList.remove("dragging"));
document.addEventListener("drop", (event) => {
  document.body.classList.remove("dragging");
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  useFile(event.dataTransfer.files[0]);
});
