import type { Job } from "../speed/job.ts";
import { cacheControlJob } from "./cache_control.ts";
import { contentTypeJob, readDispositionJob, writeDispositionJob } from "./content.ts";
import { cookieJob, setCookieJob } from "./cookies.ts";
import { handlerJob } from "./handler.ts";
import { challengeJob, forwardedJob, linkJob, policyJob, structuredJob } from "./lists.ts";
import { encodingJob, languageJob, typeJob } from "./negotiation.ts";
import { rangeJob } from "./range.ts";

/** Every job, in the order of the table. */
export const jobs: readonly Job[] = [
  typeJob,
  languageJob,
  encodingJob,
  contentTypeJob,
  readDispositionJob,
  writeDispositionJob,
  cookieJob,
  setCookieJob,
  cacheControlJob,
  rangeJob,
  linkJob,
  structuredJob,
  forwardedJob,
  challengeJob,
  policyJob,
  handlerJob,
];
