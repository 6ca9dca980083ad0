import { freeze } from "../../../encoding/base/data.ts";
import { refuse } from "../../../encoding/base/problem.ts";
import { ignore } from "../../../encoding/base/report.ts";
import { formatToken } from "../../../encoding/text/quoting.ts";
import { findDelimiter, SEMICOLON, skip, SPACE, TOKEN } from "../../../encoding/text/scanner.ts";
import type { Codec } from "../../core/field.ts";
import {
  type Argument,
  directivesCodec,
  type DirectivesInit,
  type Extensible,
  TEXT,
} from "../../core/kinds/directives.ts";
import { type ListField, listField } from "../../core/kinds/list.ts";

/** One thing that the server measured. */
export interface TimingMetric extends Extensible {
  /** Its name. */
  readonly name: string;
  /** How long it took, in milliseconds. */
  readonly duration?: number;
  /** A note for a person to read. */
  readonly description?: string;
}

/** A {@linkcode TimingMetric} to write. */
export type TimingMetricInit = DirectivesInit<TimingMetric>;

const DURATION: Argument<number> = {
  name: "dur",
  read(argument, name, report) {
    const isNumber = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(`${argument}`) &&
      isFinite(Number(argument));
    // `|| 0` turns -0 into 0.
    return isNumber ? Number(argument) || 0 : ignore(report, `a number for ${name}`);
  },
  write: (value, name, key) =>
    Number.isFinite(value) ? `${name}=${value}` : refuse(`${key} must be a number`),
};

function metricCodec(): Codec<TimingMetric, TimingMetricInit> {
  const options = directivesCodec<Omit<TimingMetric, "name">>(
    { duration: DURATION, description: { ...TEXT, name: "desc" } },
    { separator: ";", spaced: true },
  );
  return {
    parse(text, report) {
      const nameEnd = skip(text, 0, TOKEN);
      const end = findDelimiter(text, nameEnd, SEMICOLON);
      // Browsers keep the name, and drop what trails it.
      if (!nameEnd || skip(text, nameEnd, SPACE) < end) {
        ignore(report, "a token as the metric's name");
      }
      return nameEnd
        ? freeze({ name: text.slice(0, nameEnd), ...options.parse(text.slice(end), report) })
        : undefined;
    },
    format: ({ name, ...rest }) =>
      [formatToken(name, "the name"), options.format(rest)].filter(Boolean).join(";"),
  };
}

/**
 * What the server measured, for a browser's tools to show.
 * @see https://w3c.github.io/server-timing/#the-server-timing-header-field
 *
 * @example
 * ```ts
 * import { ServerTiming } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ServerTiming.format({ name: "db", duration: 53.2, description: "Two queries" }), 'db;dur=53.2;desc="Two queries"');
 * ```
 */
export const ServerTiming: ListField<"Server-Timing", TimingMetric, TimingMetricInit> =
  /* @__PURE__ */ listField(
    { name: "Server-Timing", direction: "response" },
    /* @__PURE__ */ metricCodec(),
  );
