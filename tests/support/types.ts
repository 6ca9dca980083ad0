// Assertions that the compiler checks.

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends (<T>() => T extends B ? 1 : 2) ? true
  : false;

/** `typed<Expected>()(value)` gives the value, and compiles only if it has exactly that type. */
export function typed<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => Actual {
  return (value, ..._mismatch) => value;
}
