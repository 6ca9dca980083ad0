// The range request headers that are in the built-in registry.

export { ContentRange } from "./content_range.ts";
export { AcceptRanges } from "./accept_ranges.ts";
export { Range } from "./range.ts";
