// The family's fields that are in `extraFields`.

export {
  type FeatureAllowlists,
  type FeatureAllowlistsInit,
  type FeatureOrigin,
  FeaturePolicy,
} from "./feature_policy.ts";
