import { CACHING } from "./caching.ts";
import { CREDENTIALS } from "./credentials.ts";
import { MESSAGE } from "./message.ts";
import { REPRESENTATION } from "./representation.ts";
import type { Sample } from "./sample.ts";
import { SECURITY } from "./security.ts";
import { TELEMETRY } from "./telemetry.ts";

/** Valid values of every field, by wire name: the examples of its spec, or made from its grammar. */
export const SAMPLES: ReadonlyMap<string, readonly Sample[]> = new Map([
  ...CACHING,
  ...CREDENTIALS,
  ...MESSAGE,
  ...REPRESENTATION,
  ...SECURITY,
  ...TELEMETRY,
]);
