// Functions over whole `Headers` that need no registry.

export { getValues } from "./members.ts";
export { mergeHeaders, type MergeSource } from "./merge.ts";
export { withMergedHeaders, withMutableHeaders } from "./middleware.ts";
export { getParam, setParam } from "./param.ts";
export { parseHeaderBlock } from "./parse_block.ts";
export { redactHeaders, type RedactOptions } from "./redact.ts";
export {
  clearHeaders,
  type HeadersListTarget,
  removeContentHeaders,
  removeHeaders,
} from "./remove.ts";
