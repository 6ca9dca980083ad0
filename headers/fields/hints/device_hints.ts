import { errorsOnly } from "../../../encoding/base/report.ts";
import type { Field } from "../../core/field.ts";
import { decimalField } from "../../core/kinds/decimal.ts";
import { flagField } from "../../core/kinds/flag.ts";
import { integerField } from "../../core/kinds/integer.ts";
import { keywordField, type Open } from "../../core/kinds/keyword.ts";
import type { ListField } from "../../core/kinds/list.ts";
import { withEitherQuoting } from "../../core/kinds/structured/items.ts";
import type { Shape } from "../../core/kinds/structured/properties.ts";
import type { Shapes } from "../../core/kinds/structured/shapes.ts";
import { itemField } from "../../core/kinds/structured/structured.ts";
import { tokenListField } from "../../core/kinds/token_list.ts";

/**
 * The client hints that the server wants on later requests. An empty list takes them back.
 * @see https://www.rfc-editor.org/rfc/rfc8942#section-3.1
 *
 * @example
 * ```ts
 * import { AcceptCH } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(AcceptCH.format(["Sec-CH-DPR", "RTT"]), "Sec-CH-DPR, RTT");
 * ```
 */
export const AcceptCH: ListField<"Accept-CH", string> = /* @__PURE__ */ tokenListField({
  name: "Accept-CH",
  direction: "response",
}, { unique: "anyCase", allowEmpty: true });

/**
 * The client hints for which the browser should repeat the request, by
 * draft-davidben-http-client-hint-reliability-03.
 * @see https://datatracker.ietf.org/doc/html/draft-davidben-http-client-hint-reliability-03#section-3
 *
 * @example
 * ```ts
 * import { CriticalCH } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(CriticalCH.parse("Sec-CH-UA-Model"), ["Sec-CH-UA-Model"]);
 * ```
 */
export const CriticalCH: ListField<"Critical-CH", string> = /* @__PURE__ */ tokenListField({
  name: "Critical-CH",
  direction: "response",
}, { unique: "anyCase" });

/**
 * Roughly how much memory the device has, in GiB.
 * @see https://www.w3.org/TR/device-memory/#sec-device-memory-client-hint-header
 *
 * @example
 * ```ts
 * import { SecCHDeviceMemory } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(SecCHDeviceMemory.parse("8"), 8);
 * ```
 */
export const SecCHDeviceMemory: Field<"Sec-CH-Device-Memory", number> =
  /* @__PURE__ */ decimalField({ name: "Sec-CH-Device-Memory", direction: "request" });

/**
 * Roughly how much memory the device has, in GiB.
 * @deprecated Its name is now Sec-CH-Device-Memory.
 * @see https://www.w3.org/TR/device-memory/#sec-device-memory-client-hint-header
 *
 * @example
 * ```ts
 * import { DeviceMemory } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(DeviceMemory.parse("0.5"), 0.5);
 * ```
 */
export const DeviceMemory: Field<"Device-Memory", number> = /* @__PURE__ */ decimalField({
  name: "Device-Memory",
  direction: "request",
  deprecated: {
    successor: "Sec-CH-Device-Memory",
    // Browsers send it beside its successor, which nobody can mend.
    isStillOfUse: (headers, status) =>
      status === undefined && SecCHDeviceMemory.get(headers) !== undefined,
  },
});

/**
 * Device pixels for each CSS pixel.
 * @see https://wicg.github.io/responsive-image-client-hints/#sec-ch-dpr
 *
 * @example
 * ```ts
 * import { SecCHDPR } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(SecCHDPR.parse("2.625"), 2.625);
 * ```
 */
export const SecCHDPR: Field<"Sec-CH-DPR", number> = /* @__PURE__ */ decimalField({
  name: "Sec-CH-DPR",
  direction: "request",
});

/**
 * The viewport's width, in CSS pixels.
 * @see https://wicg.github.io/responsive-image-client-hints/#sec-ch-viewport-width
 *
 * @example
 * ```ts
 * import { SecCHViewportWidth } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(SecCHViewportWidth.parse("1280"), 1280);
 * ```
 */
export const SecCHViewportWidth: Field<"Sec-CH-Viewport-Width", number> =
  /* @__PURE__ */ integerField({ name: "Sec-CH-Viewport-Width", direction: "request" });

/**
 * The width at which an image will be shown, in device pixels.
 * @see https://wicg.github.io/responsive-image-client-hints/#sec-ch-width
 *
 * @example
 * ```ts
 * import { SecCHWidth } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(SecCHWidth.parse("640"), 640);
 * ```
 */
export const SecCHWidth: Field<"Sec-CH-Width", number> = /* @__PURE__ */ integerField({
  name: "Sec-CH-Width",
  direction: "request",
});

/**
 * The colour scheme that the user prefers. It is read with or without quotes.
 * @see https://wicg.github.io/user-preference-media-features-headers/#sec-ch-prefers-color-scheme
 *
 * @example
 * ```ts
 * import { SecCHPrefersColorScheme } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(SecCHPrefersColorScheme.parse('"dark"'), "dark");
 * ```
 */
export const SecCHPrefersColorScheme: Field<"Sec-CH-Prefers-Color-Scheme", Open<"light" | "dark">> =
  /* @__PURE__ */ itemField(
    { name: "Sec-CH-Prefers-Color-Scheme", direction: "request" },
    preference,
  );

/**
 * Whether the user wants less animation. It is read with or without quotes.
 * @see https://wicg.github.io/user-preference-media-features-headers/#sec-ch-prefers-reduced-motion
 *
 * @example
 * ```ts
 * import { SecCHPrefersReducedMotion } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(SecCHPrefersReducedMotion.parse("reduce"), "reduce");
 * ```
 */
export const SecCHPrefersReducedMotion: Field<
  "Sec-CH-Prefers-Reduced-Motion",
  Open<"no-preference" | "reduce">
> = /* @__PURE__ */ itemField(
  { name: "Sec-CH-Prefers-Reduced-Motion", direction: "request" },
  preference,
);

/** A keyword: the spec's examples put it in quotes, and browsers send it without. */
function preference({ token }: Shapes): Shape<string> {
  const { read, write } = withEitherQuoting(token);
  return { read: (wire, what, report) => read(wire, what, errorsOnly(report)), write };
}

/**
 * The bandwidth that the client gets, in Mbit/s.
 * @see https://wicg.github.io/netinfo/#downlink-request-header-field
 *
 * @example
 * ```ts
 * import { Downlink } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Downlink.parse("1.7"), 1.7);
 * ```
 */
export const Downlink: Field<"Downlink", number> = /* @__PURE__ */ decimalField({
  name: "Downlink",
  direction: "request",
});

/**
 * The kind of mobile network that the client's connection is as fast as.
 * @see https://wicg.github.io/netinfo/#ect-request-header-field
 *
 * @example
 * ```ts
 * import { ECT } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(ECT.parse("slow-2g"), "slow-2g");
 * ```
 */
export const ECT: Field<"ECT", Open<"slow-2g" | "2g" | "3g" | "4g">> = /* @__PURE__ */ keywordField(
  { name: "ECT", direction: "request" },
  [],
  { open: true },
);

/**
 * The client's round-trip time, in milliseconds.
 * @see https://wicg.github.io/netinfo/#rtt-request-header-field
 *
 * @example
 * ```ts
 * import { RTT } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(RTT.parse("125"), 125);
 * ```
 */
export const RTT: Field<"RTT", number> = /* @__PURE__ */ integerField({
  name: "RTT",
  direction: "request",
});

/**
 * Whether the user wants less data sent.
 * @see https://wicg.github.io/savedata/#save-data-request-header-field
 *
 * @example
 * ```ts
 * import { SaveData } from "@fieldwork/headers";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(SaveData.parse("on"), true);
 * ```
 */
export const SaveData: Field<"Save-Data", boolean> = /* @__PURE__ */ flagField({
  name: "Save-Data",
  direction: "request",
}, {
  on: "on",
  off: "off",
});
