// Lecture 01, exercise 3: a table on an even grid in r², with straight lines between.
// Replace what throws, save, and run `await check("01/lookup")` in the notebook.

/**
 * The values of `u`, a function of r², at `size` + 1 points that are evenly spaced in r²: the first at
 * the distance `from`, and the last at the distance `to`.
 */
export function makeTable(
  u: (r2: number) => number,
  from: number,
  to: number,
  size: number,
): number[] {
  throw new Error("not started");
}

/**
 * The value at `r2` by linear interpolation in such a table. `r2` is within it, or at one of its ends.
 */
export function lookUp(table: number[], from: number, to: number, r2: number): number {
  throw new Error("not started");
}

/**
 * A size for which `lookUp` is nowhere off by more than `tolerance`. It may be at most three times the
 * smallest such size. `u` is smooth, and the answer is below 100,000.
 */
export function sizeFor(
  u: (r2: number) => number,
  from: number,
  to: number,
  tolerance: number,
): number {
  throw new Error("not started");
}
