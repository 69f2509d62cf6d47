// Lecture 10, exercise 3: a row of hard rods.
// Replace what throws, save, and run `await check("10/rods")` in the notebook.

/**
 * Takes equal, elastic rods of length 1 on an endless line forward by `time`, in place.
 * `x` holds their centres from left to right, with gaps between the rods, and `v` their velocities.
 * Rods cannot pass each other, so afterwards entry i must still be the i-th rod from the left.
 *
 * When it works, sort the velocities before and after, and compare the two lists.
 */
export function advance(x: number[], v: number[], time: number): void {
  throw new Error("not started");
}
