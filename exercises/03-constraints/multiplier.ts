// Lecture 03, exercise 1: restore one bond exactly.
// Replace what throws, save, and run `await check("03/multiplier")` in the notebook.

/**
 * Two atoms, with the given `masses`, were at `before[0]` and `before[1]`, at just the right distance.
 * A step without the constraint force has taken them to `after`. Returns where they are with it.
 *
 * That force is equal and opposite on the two, and lies along the bond as it was before the step. Its
 * multiplier obeys a quadratic equation: take the root that moves the atoms least. Each position is a
 * list of 2 or 3 numbers. The step is short, so the bond turns by less than a right angle.
 */
export function restoreBond(before: number[][], after: number[][], masses: number[]): number[][] {
  throw new Error("not started");
}
