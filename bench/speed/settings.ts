import process from "node:process";

/** What the command line asked for. */
export interface Settings {
  /** A regular expression for the names of the jobs to run. */
  readonly filter: string;
  /** A third of the time for each job. */
  readonly quick: boolean;
  /** Print every peer's time, where otherwise only the fastest shows. */
  readonly allPeers: boolean;
  /** A JSON file of recorded messages: `{ requests, responses }`, each a list of `Message`. */
  readonly traffic: string;
  /** The file to which each runtime adds a line of JSON with its ratios. */
  readonly results: string;
}

/** The settings that `bench/main.ts` passed to this process. */
export const settings: Settings = JSON.parse(process.argv[2]!);
