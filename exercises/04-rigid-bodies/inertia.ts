// Lecture 04, exercise 1: how hard a body is to turn.
// Replace what throws, save, and run `await check("04/inertia")` in the notebook.

/**
 * The inertia tensor of point masses about their centre of mass, as three rows of three numbers.
 * Each position is a list of 3 numbers, from any origin.
 */
export function inertia(positions: number[][], masses: number[]): number[][] {
  throw new Error("not started");
}

/**
 * The moment of inertia about the direction `axis`, a vector of any length, from such a tensor.
 */
export function momentAbout(tensor: number[][], axis: number[]): number {
  throw new Error("not started");
}
