// What a suite gives to the runner.

/** One question to the library. */
export interface Case {
  readonly name: string;
  /** The suite's answer. */
  readonly expected: unknown;
  /** The library's answer, or a promise of it. A throw is a miss. */
  readonly run: () => unknown;
}

/** An answer that departs from the suite's on purpose. */
export interface Difference {
  readonly reason: string;
  /** The answer by case name. It is pinned, so that a listed case cannot hide another fault. */
  readonly gives: Readonly<Record<string, unknown>>;
}

export interface Suite {
  readonly name: string;
  /** Reads the cases from the folder that holds all the suites. */
  readonly load: (root: string) => readonly Case[];
  /** A figure to print beside the count. */
  readonly note?: (root: string) => string;
  readonly differences?: readonly Difference[];
}
