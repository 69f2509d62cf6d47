// Lecture 03, exercise 2: keep a molecule of three atoms rigid.
// Replace what throws, save, and run `await check("03/shake")` in the notebook.

/**
 * The three atoms, with the given `masses`, were at `before`; atom 0 is the oxygen. A step without
 * constraint forces has taken them to `after`. Returns where they are with those forces, so that the
 * molecule has the shape that it had before, to 10⁻⁹. Each position is a list of 3 numbers.
 */
export function shakeWater(before: number[][], after: number[][], masses: number[]): number[][] {
  throw new Error("not started");
}
