// Recorded browser traffic. It has no expected results, so it is held to the library's own rules.
import {
  createRegistry,
  extraFields,
  fieldFor,
  formatHeaderBlock,
  inflate,
  lint,
  parseHeaderBlock,
} from "../../../mod.ts";
import { describe } from "../describe.ts";
import { nonEmpty, readJson } from "../files.ts";
import type { Case, Suite } from "../suite.ts";

type Lines = [name: string, text: string][];

/** Any field, whatever its value. */
interface AnyField {
  get(from: Headers): unknown;
  set(on: Headers, value: unknown): void;
  check(text: string): readonly { readonly code: string }[];
}

const ALL = createRegistry(extraFields);

function fieldNamed(name: string): AnyField | undefined {
  return ALL.fieldFor(name);
}

function knownLines(root: string): Lines {
  const path = `${root}/traffic/values.json`;
  const lines = Object.entries(readJson<Record<string, string[]>>(path))
    .filter(([name]) => fieldNamed(name))
    .flatMap(([name, texts]): Lines => texts.map((text) => [name, text]));
  nonEmpty(lines, path);
  return lines;
}

function isReadAndWrittenBack([name, text]: Lines[number]): boolean {
  const headers = new Headers([[name, text]]);
  return fieldNamed(name)?.get(headers) !== undefined && !faultsOf(headers, name).length;
}

/** How a field of these headers breaks the rules: nothing, or one message. */
function faultsOf(headers: Headers, name: string): string[] {
  const field = fieldNamed(name);
  if (!field) return [];
  const text = headers.get(name) ?? "";
  const problems = field.check(text);
  const value = field.get(headers);
  if (value === undefined) {
    // Any text without a value gets `unusable` at least, which is a reason only for empty text.
    const isExplained = problems.some(({ code }) => code !== "unusable" || !text);
    return isExplained ? [] : [`${name} has no value, and no problem says why`];
  }
  const copy = new Headers();
  field.set(copy, value);
  const isSame = describe(field.get(copy)) === describe(value);
  return isSame ? [] : [`${name} changes when written back as ${copy.get(name)}`];
}

export const trafficValues: Suite = {
  name: "traffic: values",
  load: (root) =>
    knownLines(root).map(([name, text]) => ({
      name: `${name}: ${text}`,
      expected: [],
      run: () => faultsOf(new Headers([[name, text]]), name),
    })),
};

/** Some fields' lines, of which at least a share must be read and written back. */
interface Group {
  readonly name: string;
  readonly least: number;
  readonly lines: Lines;
}

function groupsOf(root: string): Group[] {
  const lines = knownLines(root);
  const isBuiltIn = ([name]: Lines[number]) => fieldFor(name) !== undefined;
  return [
    { name: "built-in", least: 0.99, lines: lines.filter(isBuiltIn) },
    { name: "extra", least: 0.995, lines: lines.filter((line) => !isBuiltIn(line)) },
  ];
}

function describeShare({ name, lines }: Group): string {
  const read = lines.filter(isReadAndWrittenBack).length;
  const fields = new Set(lines.map(([field]) => field)).size;
  const percent = (read / lines.length * 100).toFixed(2);
  return `${read} of ${lines.length} values of ${fields} ${name} fields (${percent}%)`;
}

export const trafficShare: Suite = {
  name: "traffic: share that is read",
  load: (root) =>
    groupsOf(root).map(({ name, least, lines }) => ({
      name: `${least * 100}% of the values of ${name} fields are read and written back`,
      expected: true,
      run: () => lines.filter(isReadAndWrittenBack).length / lines.length >= least,
    })),
  note: (root) => `${groupsOf(root).map(describeShare).join("; ")}.`,
};

function messageCase(name: string, lines: Lines, make: (on: Headers) => Request | Response): Case {
  const headers = new Headers(lines);
  return {
    name,
    expected: { faults: [], block: [...headers] },
    run() {
      // These have no right answer here, but must not throw.
      lint(make(headers));
      JSON.stringify([inflate(headers), ALL.inflate(headers)]);
      return {
        faults: [...new Set(headers.keys())].flatMap((name) => faultsOf(headers, name)),
        block: [...parseHeaderBlock(formatHeaderBlock(headers))],
      };
    },
  };
}

export const trafficMessages: Suite = {
  name: "traffic: messages",
  load(root) {
    const path = `${root}/traffic/messages.json`;
    const { requests, responses } = readJson<Record<"requests" | "responses", Lines[]>>(path);
    const request = (headers: Headers) => new Request("https://example.com/", { headers });
    const response = (headers: Headers) => new Response(null, { headers });
    return [
      ...nonEmpty(requests, path).map((lines, at) => messageCase(`request ${at}`, lines, request)),
      ...nonEmpty(responses, path).map((lines, at) =>
        messageCase(`response ${at}`, lines, response)
      ),
    ];
  },
};
