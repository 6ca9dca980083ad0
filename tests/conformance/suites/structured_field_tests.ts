// The HTTP working group's tests of RFC 9651.
import {
  formatStructuredDictionary,
  formatStructuredItem,
  formatStructuredList,
  HeaderError,
  parseStructuredDictionary,
  parseStructuredItem,
  parseStructuredList,
} from "../../../mod.ts";
import { nonEmpty, readRows } from "../files.ts";
import { type MemberJson, tagNumbers, toDictionary, toItem, toMember } from "../structured_json.ts";
import type { Case, Suite } from "../suite.ts";

interface Row {
  readonly name: string;
  readonly header_type: keyof typeof CODECS;
  readonly raw?: readonly string[];
  readonly expected?: unknown;
  readonly must_fail?: boolean;
  readonly canonical?: readonly string[];
}

interface Codec {
  fromJson(json: unknown): unknown;
  parse(text: string): unknown;
  format(value: unknown): string;
}

const CODECS: Record<"item" | "list" | "dictionary", Codec> = {
  item: { fromJson: toItem, parse: parseStructuredItem, format: formatStructuredItem },
  list: {
    fromJson: (members: MemberJson[]) => members.map(toMember),
    parse: parseStructuredList,
    format: formatStructuredList,
  },
  dictionary: {
    fromJson: toDictionary,
    parse: parseStructuredDictionary,
    format: formatStructuredDictionary,
  },
};

function readFolder(folder: string): Row[] {
  const files = [...Deno.readDirSync(folder)].map(({ name }) => name)
    .filter((name) => name.endsWith(".json"));
  return nonEmpty(files.sort(), folder).flatMap((file) =>
    readRows<Row>(`${folder}/${file}`, tagNumbers)
      .map((row) => ({ ...row, name: `${file}: ${row.name}` }))
  );
}

/** A case that may fail is held to its value too. The written text proves the order of keys. */
function parsingCase({ name, header_type, raw = [], expected, must_fail, canonical }: Row): Case {
  const { fromJson, parse, format } = CODECS[header_type];
  return {
    name,
    expected: must_fail
      ? undefined
      : { value: fromJson(expected), text: (canonical ?? raw).join(", ") },
    run() {
      const value = parse(raw.join(", "));
      return value && { value, text: format(value) };
    },
  };
}

function serialisationCase({ name, header_type, expected, must_fail, canonical }: Row): Case {
  const { fromJson, format } = CODECS[header_type];
  const value = fromJson(expected);
  return {
    name,
    expected: must_fail ? { refused: true } : { text: canonical?.join(", ") },
    run() {
      try {
        return { text: format(value) };
      } catch (error) {
        if (error instanceof HeaderError) return { refused: true };
        throw error;
      }
    },
  };
}

export const structuredParsing: Suite = {
  name: "structured-field-tests: parsing",
  load: (root) => readFolder(`${root}/structured-field-tests`).map(parsingCase),
};

export const structuredSerialisation: Suite = {
  name: "structured-field-tests: serialisation",
  load: (root) =>
    readFolder(`${root}/structured-field-tests/serialisation-tests`).map(serialisationCase),
};
