// The family's fields that are in `extraFields`.

export { XPoweredBy, XRequestedWith } from "./frameworks.ts";
