import { type AnyField, extraFields, fields } from "../../../mod.ts";
import type { Sample } from "../../support/sample.ts";
import { ACCEPT } from "./accept/samples.ts";
import { EXTRA_AGENTS } from "./agents/extra_samples.ts";
import { AGENTS } from "./agents/samples.ts";
import { EXTRA_API } from "./api/extra_samples.ts";
import { API } from "./api/samples.ts";
import { EXTRA_AUTH } from "./auth/extra_samples.ts";
import { AUTH } from "./auth/samples.ts";
import { EXTRA_CACHING } from "./caching/extra_samples.ts";
import { CACHING } from "./caching/samples.ts";
import { CONDITIONAL } from "./conditional/samples.ts";
import { CONNECTION } from "./connection/samples.ts";
import { CONTENT } from "./content/samples.ts";
import { COOKIES } from "./cookies/samples.ts";
import { CORS } from "./cors/samples.ts";
import { EXTRA_HINTS } from "./hints/extra_samples.ts";
import { HINTS } from "./hints/samples.ts";
import { EXTRA_INTEGRITY } from "./integrity/extra_samples.ts";
import { INTEGRITY } from "./integrity/samples.ts";
import { EXTRA_LINKS } from "./links/extra_samples.ts";
import { LINKS } from "./links/samples.ts";
import { EXTRA_PRIVACY } from "./privacy/extra_samples.ts";
import { PRIVACY } from "./privacy/samples.ts";
import { EXTRA_PROXIES } from "./proxies/extra_samples.ts";
import { PROXIES } from "./proxies/samples.ts";
import { EXTRA_PUSH } from "./push/extra_samples.ts";
import { RANGES } from "./ranges/samples.ts";
import { REPORTING } from "./reporting/samples.ts";
import { EXTRA_SECURITY } from "./security/extra_samples.ts";
import { SECURITY } from "./security/samples.ts";
import { EXTRA_THROTTLING } from "./throttling/extra_samples.ts";
import { THROTTLING } from "./throttling/samples.ts";
import { EXTRA_TRACING } from "./tracing/extra_samples.ts";
import { TRACING } from "./tracing/samples.ts";
import { EXTRA_UPLOADS } from "./uploads/extra_samples.ts";
import { EXTRA_WEBDAV } from "./webdav/extra_samples.ts";
import { EXTRA_WEBHOOKS } from "./webhooks/extra_samples.ts";
import { WEBSOCKET } from "./websocket/samples.ts";

/** Valid values of every field, by wire name: the examples of its spec, or made from its grammar. */
export const SAMPLES: ReadonlyMap<string, readonly Sample[]> = new Map([
  ...ACCEPT,
  ...AGENTS,
  ...API,
  ...AUTH,
  ...CACHING,
  ...CONDITIONAL,
  ...CONNECTION,
  ...CONTENT,
  ...COOKIES,
  ...CORS,
  ...HINTS,
  ...INTEGRITY,
  ...LINKS,
  ...PRIVACY,
  ...PROXIES,
  ...RANGES,
  ...REPORTING,
  ...SECURITY,
  ...THROTTLING,
  ...TRACING,
  ...WEBSOCKET,
  ...EXTRA_AGENTS,
  ...EXTRA_API,
  ...EXTRA_AUTH,
  ...EXTRA_CACHING,
  ...EXTRA_HINTS,
  ...EXTRA_INTEGRITY,
  ...EXTRA_LINKS,
  ...EXTRA_PRIVACY,
  ...EXTRA_PROXIES,
  ...EXTRA_PUSH,
  ...EXTRA_SECURITY,
  ...EXTRA_THROTTLING,
  ...EXTRA_TRACING,
  ...EXTRA_UPLOADS,
  ...EXTRA_WEBDAV,
  ...EXTRA_WEBHOOKS,
]);

/** Every field that the library exports. */
export const ALL_FIELDS: readonly AnyField[] = [...fields, ...extraFields];
