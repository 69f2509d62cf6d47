// Lecture 15, exercise 3: all the contacts of a column at once.
// Replace what throws, save, and run `await check("15/stack")` in the notebook.

/**
 * Up to twelve rigid bodies stand on a floor, each touching the next; body 0 is the lowest. They have the
 * given `masses` and upward `velocities`, and gravity `g` pulls them down. Returns the force below each
 * body in a step `dt`, to a part in 10⁶ of the largest. No contact may close further, pull, or bounce.
 */
export function stackForces(
  masses: number[],
  velocities: number[],
  g: number,
  dt: number,
): number[] {
  throw new Error("not started");
}
