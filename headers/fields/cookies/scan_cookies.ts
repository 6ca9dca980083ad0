import { MAX_LENGTH } from "../../../internal/limits.ts";
import type { Report } from "../../../internal/errors.ts";
import { reportInvalid } from "../../../internal/report.ts";
import { find, hasControl, trim } from "../../../encoding/text/scanner.ts";

/** Calls `visit` for each `name=value` pair, or only for the first pair with the `wanted` name. */
export function scanCookies(
  text: string,
  visit: (name: string, value: string) => void,
  report?: Report,
  wanted?: string,
): void {
  if (text.length > MAX_LENGTH) return;
  // One search for control characters covers every pair. For a single pair, only that is searched.
  const isClean = !wanted && !hasControl(text);
  // The position of the next `=` is kept until the scan passes it, so the scan takes linear time.
  for (let at = 0, equals = -1, position = 1, end; at < text.length; at = end + 1, position++) {
    end = find(text, at, ";");
    if (equals < at) equals = find(text, at, "=");
    const name = equals < end && trim(text, at, equals);
    if (name && (wanted ?? name) === name && (isClean || !hasControl(text.slice(at, end)))) {
      visit(name, trim(text, equals + 1, end));
      if (wanted) return;
    } else if (report && trim(text, at, end)) {
      // The message gives the position, because a malformed cookie's name may be its secret value.
      reportInvalid(report, `a cookie of the form name=value at position ${position}`);
    }
  }
}
