// The problems of a whole message.

export { lint, type LintSource } from "./lint.ts";
export type { LintOptions } from "./message.ts";
