import { freeze, type Loose } from "../../../encoding/base/data.ts";
import { expectText } from "../../../encoding/base/expect.ts";
import { refuse, type Report } from "../../../encoding/base/problem.ts";
import { ignore, refuseErrors } from "../../../encoding/base/report.ts";
import { atAnyComma } from "../../../encoding/text/list.ts";
import { formatInteger } from "../../../encoding/text/numbers.ts";
import { createField, type Field } from "../../core/field.ts";
import { type ListField, listField } from "../../core/kinds/list.ts";

/** The place of a request in a distributed trace. */
export interface TraceContext {
  /** The version of the format; 0 today. */
  readonly version: number;
  /** The trace: 32 lower-case hex digits, not all zero. */
  readonly traceId: string;
  /** The caller's span: 16 lower-case hex digits, not all zero. */
  readonly parentId: string;
  /** A byte of flags; `flags & 1` says that the trace is sampled. */
  readonly flags: number;
}

/** A {@linkcode TraceContext} to write; `version` and `flags` are 0 by default. */
export type TraceContextInit = Loose<TraceContext, "version" | "flags">;

const TRACEPARENT =
  /^(?!ff)([\da-f]{2})-(?!0{32})([\da-f]{32})-(?!0{16})([\da-f]{16})-([\da-f]{2})(-[^,]*)?$/;

function parseTraceparent(text: string, report?: Report): TraceContext | undefined {
  const [, version, traceId, parentId, flags, more] = TRACEPARENT.exec(text) ?? [];
  // A later version may have more parts, which a reader is told to pass over.
  return traceId && parentId && !(more && version === "00")
    ? freeze({ version: parseInt(version!, 16), traceId, parentId, flags: parseInt(flags!, 16) })
    : ignore(report, "version-traceId-parentId-flags in lower-case hex digits");
}

/**
 * The trace and the span that a request belongs to.
 * @see https://www.w3.org/TR/trace-context/#traceparent-header
 *
 * @example
 * ```ts
 * import { Traceparent } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * const context = Traceparent.parse("00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01");
 * assertEquals([context?.parentId, context?.flags], ["00f067aa0ba902b7", 1]);
 * ```
 */
export const Traceparent: Field<"Traceparent", TraceContext, TraceContextInit> =
  /* @__PURE__ */ createField<"Traceparent", TraceContext, TraceContextInit>({
    name: "Traceparent",
    direction: "both",
  }, {
    parse: parseTraceparent,
    format({ version = 0, traceId, parentId, flags = 0 }) {
      const hex = (byte: number, what: string): string =>
        Number(formatInteger(byte, what, 0xff)).toString(16).padStart(2, "0");
      const text = [hex(version, "version"), traceId, parentId, hex(flags, "flags")].join("-");
      const read = parseTraceparent(text, refuseErrors);
      return read?.traceId === traceId && read.parentId === parentId
        ? text
        : refuse("an id must be hex digits");
    },
  });

/** One vendor's part of a trace's state. */
export interface TraceEntry {
  /** The vendor, or `tenant@vendor`. */
  readonly key: string;
  /** Up to 256 printable ASCII characters, but `,` and `=`. */
  readonly value: string;
}

function parseTraceEntry(text: string, report?: Report): TraceEntry | undefined {
  const [, key, value] =
    /^([a-z\d][a-z\d_*/@-]{0,255})=([ -+\--<>-~]{0,255}[!-+\--<>-~])$/.exec(text) ?? [];
  return key && value ? freeze({ key, value }) : ignore(report, "a lower-case key=value in ASCII");
}

/**
 * The state that tracing vendors keep beside Traceparent, the latest first.
 * @see https://www.w3.org/TR/trace-context-2/#tracestate-header
 *
 * @example
 * ```ts
 * import { Tracestate } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Tracestate.parse("congo=t61rcWkgMzE"), [{ key: "congo", value: "t61rcWkgMzE" }]);
 * ```
 */
export const Tracestate: ListField<"Tracestate", TraceEntry> = /* @__PURE__ */ listField<
  "Tracestate",
  TraceEntry
>({ name: "Tracestate", direction: "both" }, {
  parse: parseTraceEntry,
  format({ key, value }) {
    const text = `${expectText(key)}=${expectText(value)}`;
    parseTraceEntry(text, refuseErrors);
    return text;
  },
}, { memberEnd: atAnyComma, allowEmptyMembers: true });
