import { parseDecimal } from "../../../encoding/text/numbers.ts";

const DURATION = /^(?=\d)(?:([\d.]+)h)?(?:([\d.]+)m)?(?:([\d.]+)s)?(?:([\d.]+)ms)?$/;

/** The milliseconds in each unit, in the order of the groups of `DURATION`. */
const UNITS = [3_600_000, 60_000, 1000, 1];

/** The seconds of a duration as Go prints it: `1h2m3.5s`, `20ms`. */
export function parseDuration(text: string): number | undefined {
  const amounts = DURATION.exec(text)?.slice(1);
  if (!amounts) return undefined;
  const milliseconds = UNITS.reduce((sum, unit, at) => sum + unit * Number(amounts[at] ?? 0), 0);
  // Read as any other number, so that it has the same bounds.
  return parseDecimal(`${Math.round(milliseconds) / 1000}`);
}
