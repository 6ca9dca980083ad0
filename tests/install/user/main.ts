import job from "./job.ts";

await job.test();
