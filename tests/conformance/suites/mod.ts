import type { Suite } from "../suite.ts";
import { actionpack } from "./actionpack.ts";
import { cacheTests } from "./cache_tests.ts";
import { cookieDates, cookieParser } from "./http_state.ts";
import { httpauth } from "./httpauth.ts";
import { httplink } from "./httplink.ts";
import { cacheDecisions } from "./cache_decisions.ts";
import { crossOrigin } from "./cross_origin.ts";
import { noVarySearch } from "./no_vary_search.ts";
import { rfc9421Components, rfc9421Signatures } from "./rfc9421.ts";
import { rfc9530 } from "./rfc9530.ts";
import { serveContentSuite } from "./serve_content.ts";
import { signedCookies } from "./signed_cookies.ts";
import { webBotAuth } from "./web_bot_auth.ts";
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
  cacheDecisions,
  noVarySearch,
  serveContentSuite,
  crossOrigin,
  rfc9421Signatures,
  rfc9421Components,
  rfc9530,
  webBotAuth,
  signedCookies,
  registry,
  trafficValues,
  trafficShare,
  trafficMessages,
];
