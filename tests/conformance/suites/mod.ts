import type { Suite } from "../suite.ts";
import { actionpack } from "./actionpack.ts";
import { cacheTests } from "./cache_tests.ts";
import { cookieDates, cookieParser } from "./http_state.ts";
import { httpauth } from "./httpauth.ts";
import { httplink } from "./httplink.ts";
import { registry } from "./registry.ts";
import { structuredParsing, structuredSerialisation } from "./structured_field_tests.ts";
import { tc2231 } from "./tc2231.ts";
import { trafficMessages, trafficShare, trafficValues } from "./traffic.ts";
import { contentLengths, contentTypes, mimeTypes, nosniff } from "./wpt.ts";

export const SUITES: readonly Suite[] = [
  mimeTypes,
  contentTypes,
  contentLengths,
  nosniff,
  structuredParsing,
  structuredSerialisation,
  tc2231,
  cookieDates,
  cookieParser,
  httpauth,
  httplink,
  actionpack,
  cacheTests,
  registry,
  trafficValues,
  trafficShare,
  trafficMessages,
];
