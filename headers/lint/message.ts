import type { Problem } from "../../encoding/base/problem.ts";
import type { HeadersReader } from "../core/source.ts";

/** A message as the rules of `lint` see it. */
export interface Message {
  readonly headers: HeadersReader;
  /** Set for a response. */
  readonly status: number | undefined;
  readonly isRequest: boolean;
  /** Takes a problem. `advice` says how to mend it. */
  report(field: string, severity: Problem["severity"], code: string, advice: string): void;
}
