// The family's fields that are in the built-in registry.

export {
  AcceptCH,
  CriticalCH,
  DeviceMemory,
  Downlink,
  ECT,
  RTT,
  SaveData,
  SecCHDeviceMemory,
  SecCHDPR,
  SecCHPrefersColorScheme,
  SecCHPrefersReducedMotion,
  SecCHViewportWidth,
  SecCHWidth,
} from "./device_hints.ts";
export {
  SecCHUA,
  SecCHUAArch,
  SecCHUABitness,
  SecCHUAFullVersionList,
  SecCHUAMobile,
  SecCHUAModel,
  SecCHUAPlatform,
  SecCHUAPlatformVersion,
} from "./user_agent_hints.ts";
