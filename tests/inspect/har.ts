// HAR files for tests.

type Fields = readonly (readonly [name: unknown, value: unknown])[];

/** An entry for a GET of https://example.com/ that got a 200. */
export function harEntry(sent: Fields, received: Fields, rest: object = {}): object {
  const list = (fields: Fields) => fields.map(([name, value]) => ({ name, value }));
  return {
    request: { method: "GET", url: "https://example.com/", headers: list(sent) },
    response: { status: 200, statusText: "OK", headers: list(received) },
    ...rest,
  };
}

export function harFile(...entries: unknown[]): string {
  return JSON.stringify({ log: { version: "1.2", entries } });
}
