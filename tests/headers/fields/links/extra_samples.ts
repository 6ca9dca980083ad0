import * as field from "../../../../mod.ts";
import { type FieldSamples, samplesOf } from "../../../support/sample.ts";

export const EXTRA_LINKS: readonly FieldSamples[] = [
  // RFC 7089
  samplesOf(field.AcceptDatetime, [
    "Thu, 31 May 2007 20:35:00 GMT",
    new Date("2007-05-31T20:35:00Z"),
  ]),
  samplesOf(field.MementoDatetime, [
    "Wed, 30 May 2007 18:47:52 GMT",
    new Date("2007-05-30T18:47:52Z"),
  ]),
  // HTML and Service Workers
  samplesOf(field.PingFrom, ["https://example.com/news", "https://example.com/news"]),
  samplesOf(field.PingTo, ["https://example.org/?a=1,2", "https://example.org/?a=1,2"]),
  samplesOf(field.ServiceWorker, ["script", "script"]),
  samplesOf(field.ServiceWorkerNavigationPreload, ["true", "true"]),
  // The WICG's nav-speculation, and MDN
  samplesOf(field.SpeculationRules, ['"/speculationrules.json"', ["/speculationrules.json"]]),
  samplesOf(field.SecSpeculationTags, ['"my-ruleset", "my-rule"', ["my-ruleset", "my-rule"]], [
    'null, "cdn-rule"',
    [null, "cdn-rule"],
  ], ["null", [null]]),
  samplesOf(field.SupportsLoadingMode, ["credentialed-prerender, prerender-cross-origin-frames", [
    "credentialed-prerender",
    "prerender-cross-origin-frames",
  ]]),
];
