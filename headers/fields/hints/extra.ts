// The family's fields that are in `extraFields`.

export {
  type FormFactor,
  SecCHPrefersReducedTransparency,
  SecCHUAFormFactors,
  SecCHUAWoW64,
  SecCHViewportHeight,
} from "./later_hints.ts";
