/** A line of a Markdown table. */
export function line(...cells: string[]): string {
  return `| ${cells.join(" | ")} |`;
}

/** The first two lines of a Markdown table. */
export function head(...cells: string[]): string {
  return `${line(...cells)}\n${line(...cells.map(() => "---"))}`;
}
