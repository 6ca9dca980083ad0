import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

export const EXTRA_API: readonly FieldSamples[] = [
  // Express's method-override
  samplesOf(field.XHTTPMethodOverride, ["DELETE", "DELETE"]),
  // The test cases of OData's ABNF
  samplesOf(field.ODataVersion, ["4.0", "4.0"], ["4.01", "4.01"]),
  samplesOf(field.ODataMaxVersion, ["4.01", "4.01"], ["06.2831852000", "06.2831852000"]),
  samplesOf(field.ODataEntityId, ["empty-path:/", "empty-path:/"]),
  // SOAP 1.1
  samplesOf(
    field.SOAPAction,
    ['"http://electrocommerce.org/abc#MyMessage"', "http://electrocommerce.org/abc#MyMessage"],
    ['"myapp.sdl"', "myapp.sdl"],
    ['""', ""],
  ),
];
